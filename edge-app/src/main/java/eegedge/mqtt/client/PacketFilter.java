package eegedge.mqtt.client;

import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.function.Consumer;

/**
 * Makes incoming packets safe for Paho. It reads each packet whole, so one huge retained message would exhaust the heap at every
 * start; cut short, it is refused like any other bad message. {@link TopicCloak} and {@link Welcome} mend what it would misread.
 */
final class PacketFilter extends BlockInput {
    /** A packet is a type byte, a length in up to four groups of 7 bits, and a body. */
    private static final int LONGEST_LENGTH_BYTES = 4;

    private static final int CONNACK = 2;
    private static final int PUBLISH = 3;

    private final DataInputStream in;
    private final int largestBytes;
    private final Runnable messageBegins;
    private final Consumer<Welcome> welcomed;
    private final ByteArrayOutputStream header = new ByteArrayOutputStream();

    /** The header, and as much of the body as was mended. */
    private ByteBuffer start = ByteBuffer.allocate(0);

    private int bodyBytesLeft;
    private int excessBytes;

    PacketFilter(InputStream in, int largestBytes, Runnable messageBegins, Consumer<Welcome> welcomed) {
        this.in = new DataInputStream(in);
        this.largestBytes = largestBytes;
        this.messageBegins = messageBegins;
        this.welcomed = welcomed;
    }

    @Override
    int readSome(byte[] into, int offset, int length) throws IOException {
        if (!start.hasRemaining() && bodyBytesLeft == 0) {
            in.skipNBytes(excessBytes);
            readStart();
        }
        if (start.hasRemaining()) {
            int count = Math.min(length, start.remaining());
            start.get(into, offset, count);
            return count;
        }
        int count = in.read(into, offset, Math.min(length, bodyBytesLeft));
        bodyBytesLeft -= Math.max(count, 0);
        return count;
    }

    private void readStart() throws IOException {
        int type = in.readUnsignedByte();
        int unread = readLength();
        byte[] mended = new byte[0];
        if (type >> 4 == PUBLISH && unread >= Short.BYTES) {
            messageBegins.run();
            byte[] topic = read(Math.min(in.readUnsignedShort(), unread - Short.BYTES));
            unread -= Short.BYTES + topic.length;
            byte[] cloaked = TopicCloak.on(topic);
            mended = ByteBuffer.allocate(Short.BYTES + cloaked.length)
                    .putShort((short) cloaked.length)
                    .put(cloaked)
                    .array();
        } else if (type >> 4 == CONNACK && unread <= largestBytes) {
            mended = read(unread);
            unread = 0;
            welcomed.accept(Welcome.readAndMend(mended));
        }
        bodyBytesLeft = Math.min(unread, largestBytes);
        excessBytes = unread - bodyBytesLeft;
        header.reset();
        header.write(type);
        int rest = mended.length + bodyBytesLeft;
        do {
            header.write(rest > 0x7F ? rest | 0x80 : rest);
            rest >>= 7;
        } while (rest > 0);
        header.writeBytes(mended);
        start = ByteBuffer.wrap(header.toByteArray());
    }

    private byte[] read(int length) throws IOException {
        byte[] bytes = new byte[length];
        in.readFully(bytes);
        return bytes;
    }

    private int readLength() throws IOException {
        int bytes = 0;
        for (int group = 0; group < LONGEST_LENGTH_BYTES; group++) {
            int next = in.readUnsignedByte();
            bytes |= (next & 0x7F) << (7 * group);
            if (next < 0x80) {
                return bytes;
            }
        }
        throw new IOException("this is not MQTT");
    }
}
