package eegedge.mqtt.client;

import io.netty.buffer.ByteBuf;
import io.netty.channel.ChannelHandlerContext;
import io.netty.handler.codec.ByteToMessageDecoder;
import io.netty.handler.codec.CorruptedFrameException;
import java.util.List;

/**
 * Hands on whole packets, cut short at a limit. One huge retained message would otherwise exhaust the heap or end the
 * connection at every start; cut short, it is refused like any other bad message.
 */
final class PacketLimit extends ByteToMessageDecoder {
    /** A packet is a type byte, a length in up to four groups of 7 bits, and a body. */
    private static final int LONGEST_HEADER_BYTES = 5;

    private static final int CONNACK = 0x20;
    private static final int SHORT_CONNACK_BYTES = 2;

    private final int largestBytes;
    private final boolean version5;
    private int excessLeft;

    PacketLimit(int largestBytes, boolean version5) {
        this.largestBytes = largestBytes;
        this.version5 = version5;
    }

    @Override
    protected void decode(ChannelHandlerContext context, ByteBuf in, List<Object> packets) {
        int skipped = Math.min(excessLeft, in.readableBytes());
        in.skipBytes(skipped);
        excessLeft -= skipped;
        int headerBytes = 1;
        int statedBytes = 0;
        for (boolean more = true; more; headerBytes++) {
            if (headerBytes == LONGEST_HEADER_BYTES) {
                in.skipBytes(in.readableBytes());
                throw new CorruptedFrameException("this is not MQTT");
            }
            if (in.readableBytes() <= headerBytes) {
                return;
            }
            int next = in.getUnsignedByte(in.readerIndex() + headerBytes);
            statedBytes |= (next & 0x7F) << (7 * (headerBytes - 1));
            more = next >= 0x80;
        }
        int keptBytes = Math.min(statedBytes, largestBytes);
        if (in.readableBytes() < headerBytes + keptBytes) {
            return;
        }
        int type = in.getUnsignedByte(in.readerIndex());
        // An older broker turns MQTT 5 down in its own format, which lacks the count of properties.
        int padding = version5 && type == CONNACK && statedBytes == SHORT_CONNACK_BYTES ? 1 : 0;
        ByteBuf packet = context.alloc().heapBuffer(LONGEST_HEADER_BYTES + keptBytes + padding);
        packet.writeByte(type);
        int rest = keptBytes + padding;
        do {
            packet.writeByte(rest > 0x7F ? rest | 0x80 : rest);
            rest >>= 7;
        } while (rest > 0);
        packets.add(packet.writeBytes(in.skipBytes(headerBytes), keptBytes).writeZero(padding));
        excessLeft = statedBytes - keptBytes;
    }
}
