package eegedge.mqtt.client;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;

/**
 * Cuts incoming packets short at a limit. Paho reads each packet whole, so one huge retained message would exhaust
 * the heap at every start; cut short, it is refused like any other bad message.
 */
final class PacketLimit extends BlockInput {
    /** A packet is a type byte, a length in up to four groups of 7 bits, and a body. */
    private static final int LONGEST_HEADER_BYTES = 5;

    private static final int PUBLISH = 3;

    private final DataInputStream in;
    private final int largestBytes;
    private final Runnable messageBegins;
    private final byte[] header = new byte[LONGEST_HEADER_BYTES];
    private int headerBytes;
    private int headerBytesGiven;
    private int bodyBytesLeft;
    private int excessBytes;

    PacketLimit(InputStream in, int largestBytes, Runnable messageBegins) {
        this.in = new DataInputStream(in);
        this.largestBytes = largestBytes;
        this.messageBegins = messageBegins;
    }

    @Override
    int readSome(byte[] into, int offset, int length) throws IOException {
        if (headerBytesGiven == headerBytes && bodyBytesLeft == 0) {
            in.skipNBytes(excessBytes);
            readHeader();
        }
        if (headerBytesGiven < headerBytes) {
            into[offset] = header[headerBytesGiven++];
            return 1;
        }
        int count = in.read(into, offset, Math.min(length, bodyBytesLeft));
        bodyBytesLeft -= Math.max(count, 0);
        return count;
    }

    private void readHeader() throws IOException {
        int type = in.readUnsignedByte();
        int statedBytes = readLength();
        if (type >> 4 == PUBLISH) {
            messageBegins.run();
        }
        bodyBytesLeft = Math.min(statedBytes, largestBytes);
        excessBytes = statedBytes - bodyBytesLeft;
        header[0] = (byte) type;
        headerBytes = 1;
        headerBytesGiven = 0;
        int rest = bodyBytesLeft;
        do {
            header[headerBytes++] = (byte) (rest > 0x7F ? rest | 0x80 : rest);
            rest >>= 7;
        } while (rest > 0);
    }

    private int readLength() throws IOException {
        int bytes = 0;
        for (int group = 0; group < LONGEST_HEADER_BYTES - 1; group++) {
            int next = in.readUnsignedByte();
            bytes |= (next & 0x7F) << (7 * group);
            if (next < 0x80) {
                return bytes;
            }
        }
        throw new IOException("this is not MQTT");
    }
}
