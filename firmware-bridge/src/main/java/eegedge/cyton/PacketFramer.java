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
 * footer followed by a header and the next counter value. A packet is good when it starts where the last one ended
 * and two links follow it, which holds it back by 8 ms. The one before damage, with a single link, must also
 * continue the signal, as shifted bytes do not. The one after damage is doubtful. One with no link is dropped.
 */
final class PacketFramer {
    private static final int LENGTH = 33;
    private static final int HEADER = 0xA0;
    private static final int FOOTER = 0xC0;
    private static final int FOOTER_MASK = 0xF0;
    private static final int LOCKED_LOOKAHEAD = 2 * LENGTH + 2;
    private static final int SEARCH_LOOKAHEAD = LOCKED_LOOKAHEAD + LENGTH - 1;
    private static final int RING = 128;
    /** A change in a sample's top byte: 1.5 mV at gain 24. */
    private static final int LARGEST_STEP_CODES = 1 << 16;

    private final byte[] bytes = new byte[RING];
    private final long[] arrivalNanos = new long[RING];
    private final Packet packet = new Packet();
    /** The codes of the last even and odd packets, which with a Daisy hold different channels. */
    private final int[][] recent = new int[2][Packet.CHANNELS];

    private final Consumer<Packet> next;
    private final AtomicLong skippedBytes;

    private int head;
    private int size;
    /** A link leads to the byte at the head. */
    private boolean locked;

    /** The bytes passed over since the last packet, and the counter of the packet that they began with. */
    private long skipped;

    private int damagedCounter;
    /** The last good packet continued the signal. */
    private boolean smooth;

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
            emit(skipped > 0 && !isClearOfDamage());
        } else if (locked && linked) {
            boolean lastButOne = ending && size == 2 * LENGTH && framed(LENGTH);
            emit(!lastButOne && (!followsOn() || nextHeaderIsAlsoElsewhere()));
        } else if (locked && framed(0) && ending && size == LENGTH) {
            emit(!followsOn());
        } else if (locked && framed(0) && linksOn(LENGTH)) {
            // Whole packets are missing after it; or as many bytes from inside it, which looks the same.
            emit(true);
        } else {
            if (skipped++ == 0) {
                damagedCounter = at(1);
            }
            advance(1);
            skippedBytes.incrementAndGet();
            locked = false;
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

    private boolean nextHeaderIsAlsoElsewhere() {
        for (int offset = 1; offset < size; offset++) {
            if (offset != LENGTH && at(offset) == HEADER && at(offset + 1) == at(LENGTH + 1)) {
                return true;
            }
        }
        return false;
    }

    private boolean followsOn() {
        return isNear(recent[0]) || isNear(recent[1]);
    }

    /**
     * Stray bytes can stand in for the start of a packet, but only of one that the damage reached. A second fault
     * can hide in the first one's shadow, so a signal that was smooth must also be continued.
     */
    private boolean isClearOfDamage() {
        return skipped > LENGTH + 1
                && Math.floorMod(at(1) - damagedCounter, Packet.COUNTER_CYCLE) >= 2
                && (!smooth || followsOn());
    }

    private boolean isNear(int[] codes) {
        for (int channel = 0; channel < Packet.CHANNELS; channel++) {
            if (Math.abs(code(channel) - codes[channel]) >= LARGEST_STEP_CODES) {
                return false;
            }
        }
        return true;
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

    private int code(int channel) {
        int first = 2 + 3 * channel;
        return (at(first) << 24 | at(first + 1) << 16 | at(first + 2) << 8) >> 8;
    }

    private void emit(boolean doubtful) {
        if (!doubtful) {
            smooth = followsOn();
        }
        for (int channel = 0; channel < Packet.CHANNELS; channel++) {
            packet.codes[channel] = code(channel);
        }
        System.arraycopy(packet.codes, 0, recent[at(1) % 2], 0, Packet.CHANNELS);
        packet.counter = at(1);
        packet.doubtful = doubtful;
        packet.arrivalNanos = arrivalNanos[(head + LENGTH - 1) % RING];
        advance(LENGTH);
        skipped = 0;
        next.accept(packet);
    }

    private void advance(int count) {
        head = (head + count) % RING;
        size -= count;
    }
}
