package eegedge.cyton;

import java.util.Arrays;
import java.util.function.Consumer;

/**
 * Gives each packet its index in the run, allocating nothing.
 *
 * <p>The counter wraps every 1.024 s, so it cannot show whole cycles of a loss; arrival times can. But a packet that
 * comes late after a silence may only have waited in a buffer. So late packets are held: a backlog catches up with
 * the clock, while after a loss the stream stays late.
 */
final class PacketSequencer implements Consumer<Packet> {
    private static final long CYCLE_NANOS = Packet.COUNTER_CYCLE * Packet.PERIOD_NANOS;
    /** Twice the worst error of the chip's oscillator. */
    private static final long DRIFT_NANOS_PER_PACKET = Packet.PERIOD_NANOS / 20;
    /** The stream stays late if it gains less than CATCH_UP_NANOS in this time. */
    private static final long SETTLE_NANOS = 300_000_000;

    private static final long CATCH_UP_NANOS = 30_000_000;
    /** 16 s of packets. */
    private static final int HOLD_CAPACITY = 4096;

    private final Consumer<Packet> next;
    private final Packet[] held = new Packet[HOLD_CAPACITY];
    private final Packet previous = new Packet();

    private boolean started;
    /** When packet 0 would have arrived, judging by the most punctual of the recent ones. */
    private long originNanos;

    private int heldCount;
    private long indexBeforeHeld;
    private long leastLateNanos;
    private long progressLateNanos;
    private long progressAtNanos;

    PacketSequencer(Consumer<Packet> next) {
        this.next = next;
        Arrays.setAll(held, slot -> new Packet());
    }

    @Override
    public void accept(Packet packet) {
        if (!started) {
            started = true;
            packet.index = packet.counter;
            originNanos = packet.arrivalNanos - packet.index * Packet.PERIOD_NANOS;
            previous.copyFrom(packet);
            next.accept(packet);
            return;
        }
        if (packet.counter == previous.counter && Arrays.equals(packet.codes, previous.codes)) {
            return; // The radio sent it twice.
        }
        packet.index = previous.index + 1 + Math.floorMod(packet.counter - previous.counter - 1, Packet.COUNTER_CYCLE);
        long lateNanos = packet.arrivalNanos - originNanos - packet.index * Packet.PERIOD_NANOS;
        boolean late = lateNanos > CYCLE_NANOS / 2;
        if (heldCount == 0) {
            if (!late || packet.arrivalNanos - previous.arrivalNanos < CYCLE_NANOS / 2) {
                originNanos += Math.min(lateNanos, DRIFT_NANOS_PER_PACKET);
                previous.copyFrom(packet);
                next.accept(packet);
                return;
            }
            indexBeforeHeld = previous.index;
            leastLateNanos = Long.MAX_VALUE;
            progressLateNanos = Long.MAX_VALUE;
        }
        previous.copyFrom(packet);
        held[heldCount++].copyFrom(packet);
        leastLateNanos = Math.min(leastLateNanos, lateNanos);
        if (lateNanos < progressLateNanos - CATCH_UP_NANOS) {
            progressLateNanos = lateNanos;
            progressAtNanos = packet.arrivalNanos;
        }
        if (!late || heldCount == HOLD_CAPACITY) {
            release(0); // A backlog, however long.
        } else if (staysLate(packet, lateNanos)) {
            flush();
        }
    }

    /** A packet much later than the others may begin a new lump, so it gets longer to catch up. */
    private boolean staysLate(Packet packet, long lateNanos) {
        boolean beginsLump = lateNanos - leastLateNanos > SETTLE_NANOS / 2;
        return packet.arrivalNanos - progressAtNanos > (beginsLump ? CYCLE_NANOS : SETTLE_NANOS);
    }

    /** Decides about the held packets on what is known now. */
    void flush() {
        if (heldCount > 0) {
            long cycles = Math.round((double) leastLateNanos / CYCLE_NANOS);
            originNanos += leastLateNanos - cycles * CYCLE_NANOS;
            release(cycles * Packet.COUNTER_CYCLE);
        }
    }

    private void release(long hiddenPackets) {
        int gapAt = firstCounterJump();
        for (int i = 0; i < heldCount; i++) {
            held[i].index += i >= gapAt ? hiddenPackets : 0;
            next.accept(held[i]);
        }
        previous.index += hiddenPackets;
        heldCount = 0;
    }

    /** A buffer that overflowed lost what came after the backlog; otherwise the loss was in the silence. */
    private int firstCounterJump() {
        for (int i = 0; i < heldCount; i++) {
            if (held[i].index != indexBeforeHeld + 1 + i) {
                return i;
            }
        }
        return 0;
    }
}
