package eegedge.cerelog.internal;

import java.nio.ByteBuffer;

/**
 * Finds sound packets in the board's bytes. Numbers are big-endian, and the sum covers the length to the last channel.
 *
 * <pre>
 * | AB CD | length, 31 | milliseconds:4 | ADS1299 status:3 | channel 1:3 | ... | channel 8:3 | sum | DC BA |
 * </pre>
 */
final class PacketScanner {
    static final int CHANNELS = 8;

    private static final int BYTES = 37;
    private static final short START = (short) 0xABCD;
    private static final short END = (short) 0xDCBA;
    private static final int LENGTH_AT = 2;
    private static final int MILLIS_AT = 3;
    private static final int STATUS_AT = 7;
    private static final int CODES_AT = 10;
    private static final int SUM_AT = 34;

    private final byte[] bytes = new byte[BYTES];
    private final ByteBuffer packet = ByteBuffer.wrap(bytes);
    private int filled;
    private volatile long skippedBytes;

    /** Returns whether this byte completes a packet, which can be read until the next byte is added. */
    @SuppressWarnings("NonAtomicVolatileUpdate") // One thread writes it.
    boolean add(byte next) {
        bytes[filled++] = next;
        if (filled < BYTES) {
            return false;
        }
        if (isSound()) {
            filled = 0;
            return true;
        }
        System.arraycopy(bytes, 1, bytes, 0, --filled);
        skippedBytes++;
        return false;
    }

    void restart() {
        filled = 0;
    }

    /** The board's clock when it sent the packet. It wraps after 49 days. */
    int millis() {
        return packet.getInt(MILLIS_AT);
    }

    /** The firmware passes on whatever it read, even from a chip that does not answer. */
    boolean hasChipHeader() {
        return (bytes[STATUS_AT] & 0xF0) == 0xC0;
    }

    int code(int input) {
        return packet.getInt(CODES_AT + 3 * input) >> 8;
    }

    /** Any thread may call it. */
    long skippedBytes() {
        return skippedBytes;
    }

    private boolean isSound() {
        if (packet.getShort(0) != START
                || bytes[LENGTH_AT] != SUM_AT - MILLIS_AT
                || packet.getShort(SUM_AT + 1) != END) {
            return false;
        }
        int sum = 0;
        for (int at = LENGTH_AT; at < SUM_AT; at++) {
            sum += bytes[at];
        }
        return (byte) sum == bytes[SUM_AT];
    }
}
