package eegedge.cyton;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;

/**
 * Finds packets in the byte stream, allocating nothing.
 *
 * <pre>
 *   0    1         2..25                    26..31   32
 *   A0   counter   8 x 24 bits, MSB first   aux      C0..CF
 * </pre>
 *
 * <p>There is no checksum, and A0 and Cx occur in data, so a packet is judged by its neighbours. A <em>link</em> is a
 * footer followed by a header and the next counter value. A packet is good when it starts where the last one
 * ended and two links follow it. With less it is doubtful or is dropped. That holds each packet back by two packets, or 8 ms.
 */
final class PacketFramer {
    private static final int LENGTH = 33;
    private static final int HEADER = 0xA0;
    private static final int FOOTER = 0xC0;
    private static final int FOOTER_MASK = 0xF0;
    private static final int LOCKED_LOOKAHEAD = 2 * LENGTH + 2;
    private static final int SEARCH_LOOKAHEAD = LOCKED_LOOKAHEAD + LENGTH - 1;
    private static final int RING = 128;

    private final byte[] bytes = new byte[RING];
    private final long[] arrivalNanos = new long[RING];
    private final Packet packet = new Packet();
    private final Consumer<Packet> next;
    private final AtomicLong skippedBytes;

    private int head;
    private int size;
    /** A link leads to the byte at the head. */
    private boolean locked;

    private boolean afterDamage;
    private boolean ending;

    PacketFramer(Consumer<Packet> next, AtomicLong skippedBytes) {
        this.next = next;
        this.skippedBytes = skippedBytes;
    }

    void add(byte[] chunk, int count, long nowNanos) {
        for (int i = 0; i < count; i++) {
            int slot = (head + size++) % RING;
            bytes[slot] = chunk[i];
            arrivalNanos[slot] = nowNanos;
            while (size >= (locked ? LOCKED_LOOKAHEAD : SEARCH_LOOKAHEAD)) {
                judgeHead();
            }
        }
    }

    /** Judges the whole packets that are held back, since nothing more is coming to confirm them. */
    void flush() {
        ending = true;
        while (size >= LENGTH) {
            judgeHead();
        }
        ending = false;
    }

    private void judgeHead() {
        boolean linked = linksOn(0);
        if (linksTwice(0) && (locked || !hasRival())) {
            emit(afterDamage);
        } else if (locked && linked) {
            emit(!(ending && size == 2 * LENGTH && framed(LENGTH)));
        } else if (locked && framed(0) && (linksOn(LENGTH) || (ending && size == LENGTH))) {
            // Whole packets are missing after it; or as many bytes from inside it, which looks the same.
            emit(true);
        } else {
            advance(1);
            skippedBytes.incrementAndGet();
            locked = false;
            afterDamage = true;
            return;
        }
        locked = linked;
    }

    /** Whether sample bytes happen to spell a second framing, in which case neither can be trusted yet. */
    private boolean hasRival() {
        for (int offset = 1; offset < LENGTH; offset++) {
            if (linksTwice(offset)) {
                return true;
            }
        }
        return false;
    }

    private boolean linksTwice(int offset) {
        return linksOn(offset) && linksOn(offset + LENGTH);
    }

    private boolean linksOn(int offset) {
        return framed(offset)
                && at(offset + LENGTH) == HEADER
                && at(offset + LENGTH + 1) == (at(offset + 1) + 1) % Packet.COUNTER_CYCLE;
    }

    private boolean framed(int offset) {
        return at(offset) == HEADER && (at(offset + LENGTH - 1) & FOOTER_MASK) == FOOTER;
    }

    /** The unsigned byte, or -1 if it has not come. */
    private int at(int offset) {
        return offset < size ? bytes[(head + offset) % RING] & 0xFF : -1;
    }

    private void emit(boolean doubtful) {
        for (int channel = 0; channel < Packet.CHANNELS; channel++) {
            int offset = 2 + 3 * channel;
            packet.codes[channel] = (at(offset) << 24 | at(offset + 1) << 16 | at(offset + 2) << 8) >> 8;
        }
        packet.counter = at(1);
        packet.doubtful = doubtful;
        packet.arrivalNanos = arrivalNanos[(head + LENGTH - 1) % RING];
        advance(LENGTH);
        afterDamage = false;
        next.accept(packet);
    }

    private void advance(int count) {
        head = (head + count) % RING;
        size -= count;
    }
}
