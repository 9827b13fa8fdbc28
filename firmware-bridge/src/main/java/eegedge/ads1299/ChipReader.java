package eegedge.ads1299;

import eegedge.ads1299.ConversionClock.Edge;
import eegedge.ads1299.FrameDecoder.Verdict;
import eegedge.error.DeviceException;
import eegedge.frontend.MonotonicClock;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Turns the DRDY edges of one bus into frames. The chip holds a single frame and overwrites it without warning, so a
 * frame counts only if it was read wholly between its own conversion and the next. Where an edge is overdue, the frame
 * is read at the time that the edges before it predict.
 */
final class ChipReader {
    /** The share of a period in which a read may end. The rest covers the error in the edge's time. */
    private static final double SAFE_SHARE = 0.875;

    /** A chip that was reset gives no edge for 16 ms, so a pause near that long puts its settings in doubt. */
    private static final long RESET_PAUSE_NANOS = 14_000_000;

    /** Without any edge for longer, the chip may have stopped, so no more reads are predicted. */
    private static final double MOST_PREDICTED_PERIODS = 3.75;
    /** The error allowed in the predicted time of the other chip's edge. */
    private static final long EDGE_MARGIN_NANOS = 20_000;
    /** The first conversions go unread while the other chip has given no edge. */
    private static final int CONVERSIONS_TO_MEET = 3;

    private static final long SILENCE_CHECK_NANOS = 90_000_000;
    private static final long ROUTINE_CHECK_NANOS = 1_000_000_000;
    /** A routine check waits for a period with this much left, so that it costs no sample. */
    private static final long ROUTINE_CHECK_ROOM_NANOS = 1_000_000;

    /** A bad frame adds this much doubt and a good one takes 1 away: 25 in a row reach the limit. */
    private static final int BAD_FRAME_DOUBT = 4;

    private static final int DOUBT_LIMIT = 100;
    /** Even at 250 Hz, so many come before the caller blames silence. */
    private static final int MOST_SLOW_READS = 100;

    private final ChipBus bus;
    private final Chip chip;
    private final MonotonicClock clock;
    private final ChipCounters counters;
    private final FrameDecoder decoder;
    private final ConversionClock conversions;
    private final byte[] bytes;
    private final FrameQueue queue;
    private final Frame frame;
    private final long transferNanos;
    private final int lateLimit;

    private @Nullable ChipReader neighbour;
    private RegisterPlan plan;
    /** How long the latest read took, with the host's own delays. */
    private long readNanos;

    private long busFreeNanos;
    private long checkedNanos;
    private long lastEdgeNanos;
    private boolean mayHaveReset;
    private int doubt;
    private int lateInARow;
    private int slowInARow;
    private @Nullable String dropCause;

    ChipReader(
            ChipBus bus,
            Chip chip,
            MonotonicClock clock,
            ChipCounters counters,
            Ads1299Settings settings,
            boolean[] used,
            RegisterPlan plan) {
        this.bus = bus;
        this.chip = chip;
        this.clock = clock;
        this.counters = counters;
        this.plan = plan;
        decoder = new FrameDecoder(settings.daisyChips(), used);
        conversions = new ConversionClock(settings.rateHz());
        bytes = new byte[decoder.frameBytes()];
        queue = new FrameQueue(used.length, FrameDecoder.STUCK_CODES_LIMIT);
        frame = new Frame(used.length);
        transferNanos = bytes.length * 8_000_000_000L / settings.spiHz();
        lateLimit = settings.rateHz(); // A second, so that this is said before the caller blames silence.
    }

    void shareClockLine(ChipReader other) {
        neighbour = other;
    }

    /** Stops the chip and gives it these settings. */
    void configure(RegisterPlan newPlan) {
        plan = newPlan;
        chip.configure(plan);
    }

    void start() {
        chip.startConverting();
        conversions.restart();
        decoder.restart(plan.leadOffMask());
        queue.clear();
        frame.index = -1;
        busFreeNanos = clock.nanos();
        checkedNanos = busFreeNanos;
        lastEdgeNanos = busFreeNanos;
        mayHaveReset = true;
        doubt = 0;
        lateInARow = 0;
        slowInARow = 0;
        dropCause = null;
    }

    /** Handles at most one edge. Returns whether {@link #frame} now holds a new conversion. */
    boolean poll(long timeoutNanos) {
        if (!queue.hasReleased()) {
            handle(bus.nextEdge(Math.max(0, Math.min(timeoutNanos, nanosUntilPredictedRead(clock.nanos())))));
        }
        if (!queue.hasReleased()) {
            return false;
        }
        Frame next = queue.take();
        if (frame.index >= 0) {
            counters.lostSamples.addAndGet(next.index - frame.index - 1);
        }
        frame.copyFrom(next);
        return true;
    }

    private void handle(long edgeNanos) {
        long now = clock.nanos();
        if (edgeNanos == ChipBus.NO_EDGE) {
            if (nanosUntilPredictedRead(now) <= 0) {
                conversions.advanceWithoutEdge(now);
                readFrame(conversions.nanos(), true);
            } else if (now - lastEdgeNanos > SILENCE_CHECK_NANOS && now - checkedNanos > SILENCE_CHECK_NANOS) {
                checkRegisters();
            }
            return;
        }
        if (conversions.index() < 0 && edgeNanos - lastEdgeNanos < 0) {
            return; // It was queued during an earlier run.
        }
        mayHaveReset |= edgeNanos - lastEdgeNanos > RESET_PAUSE_NANOS;
        lastEdgeNanos = edgeNanos;
        Edge edge = conversions.advance(edgeNanos);
        if (edge == Edge.CONVERSION) {
            // An edge that seems a little early may be the last one, served very late. Its frame is not there yet.
            readFrame(conversions.expectedNanos(), false);
            return;
        }
        if (edge == Edge.GLITCH) {
            counters.strayEdges.incrementAndGet();
            // If the edge before was the glitch, its frame was the old one read again.
            if (queue.discardHeld()) {
                drop("bad_frame");
            }
        }
        if (mayHaveReset) {
            checkRegisters(); // A chip that restarted at its default rate would never be on the beat again.
        }
    }

    private long nanosUntilPredictedRead(long now) {
        boolean alive = now - lastEdgeNanos < MOST_PREDICTED_PERIODS * periodNanos();
        return alive && !mayHaveReset ? conversions.nanosUntilOverdue(now) : Long.MAX_VALUE;
    }

    private void readFrame(long earliestNanos, boolean predicted) {
        if (neighbour != null && neighbour.conversions.index() < 0 && conversions.index() < CONVERSIONS_TO_MEET) {
            return;
        }
        long deadline = conversions.nanos() + (long) (SAFE_SHARE * conversions.periodNanos());
        if (!transferBetween(earliestNanos, deadline)) {
            dropLate();
            return;
        }
        lateInARow = 0;
        if (mayHaveReset || (predicted && busFreeNanos - lastEdgeNanos > RESET_PAUSE_NANOS)) {
            chip.requireNotReset(plan);
            busFreeNanos = clock.nanos();
            mayHaveReset = false;
        } else if (busFreeNanos - checkedNanos > ROUTINE_CHECK_NANOS && hasRoomToCheck(deadline)) {
            checkRegisters();
        }
        Verdict verdict = decoder.decode(bytes, queue.vacant());
        if (predicted && verdict != Verdict.GOOD) {
            drop("missed_edge"); // There may have been no conversion, and this the last frame again.
        } else if (verdict == Verdict.GOOD || verdict == Verdict.DOUBTFUL) {
            counters.predictedReads.addAndGet(predicted ? 1 : 0);
            keep(verdict);
        } else {
            dropBad(verdict);
        }
    }

    private boolean transferBetween(long earliestNanos, long deadline) {
        long now = clock.nanos();
        // A transfer that was under way at the conversion may have shifted out part of this frame.
        if (conversions.nanos() - busFreeNanos < 0 || now + transferNanos - deadline > 0) {
            return false;
        }
        long waitNanos = Math.max(0, earliestNanos - now);
        waitNanos += nanosUntilNeighboursEdgeHasPassed(now + waitNanos, deadline);
        if (waitNanos > 0) {
            clock.sleepNanos(waitNanos);
        }
        Arrays.fill(bytes, (byte) 0);
        long startNanos = clock.nanos();
        bus.transfer(bytes, bytes.length);
        busFreeNanos = clock.nanos();
        readNanos = Math.min(busFreeNanos - startNanos, transferNanos + (long) (periodNanos() / 4));
        requireFastEnough(busFreeNanos - startNanos);
        return busFreeNanos - deadline <= 0;
    }

    /** A busy host makes some reads long, but only a slow clock makes them all so. */
    private void requireFastEnough(long tookNanos) {
        int chipsOnBus = neighbour == null ? 1 : 2;
        slowInARow = tookNanos * chipsOnBus > SAFE_SHARE * periodNanos() ? slowInARow + 1 : 0;
        if (slowInARow > MOST_SLOW_READS) {
            throw new DeviceException(chip.name() + " is never read in time: each read takes about " + tookNanos / 1000
                    + " us, where ads1299.spi_hz promises "
                    + transferNanos / 1000
                    + "; a Pi 4 slows SPI down while it idles, so add"
                    + " core_freq_min=500 to /boot/firmware/config.txt and reboot, or lower ads1299.rate_hz");
        }
    }

    /** SCLK raises DRDY even on a chip that is not selected (9.5.2.1), so a read would hide an edge that fell in it. */
    private long nanosUntilNeighboursEdgeHasPassed(long startNanos, long deadline) {
        if (neighbour == null) {
            return 0;
        }
        long busyNanos = Math.max(readNanos, transferNanos) + (mayHaveReset ? Chip.RESET_CHECK_NANOS : 0);
        long waitNanos = neighbour.dueNanos() + EDGE_MARGIN_NANOS - startNanos;
        boolean hides = waitNanos > 0 && waitNanos < busyNanos + 2 * EDGE_MARGIN_NANOS;
        return hides && startNanos + waitNanos + busyNanos - deadline < 0 ? waitNanos : 0;
    }

    /** The latest good frame. */
    Frame frame() {
        return frame;
    }

    long lastEdgeNanos() {
        return lastEdgeNanos;
    }

    /** When its next edge is expected. */
    long dueNanos() {
        return conversions.index() < 0 ? lastEdgeNanos : conversions.nextNanos();
    }

    double periodNanos() {
        return conversions.periodNanos();
    }

    long transferNanos() {
        return transferNanos;
    }

    private boolean hasRoomToCheck(long deadline) {
        return deadline - busFreeNanos > ROUTINE_CHECK_ROOM_NANOS + transferNanos;
    }

    private void checkRegisters() {
        chip.requireUnchanged(plan);
        busFreeNanos = clock.nanos();
        checkedNanos = busFreeNanos;
        mayHaveReset = false;
    }

    private void keep(Verdict verdict) {
        Frame read = queue.vacant();
        read.index = conversions.index();
        read.nanos = conversions.nanos();
        read.lossCause = dropCause == null ? "missed_edge" : dropCause;
        dropCause = null;
        queue.hold();
        if (verdict == Verdict.GOOD) {
            queue.release();
            doubt = Math.max(0, doubt - 1);
        }
    }

    private void dropLate() {
        if (++lateInARow > lateLimit) {
            throw new DeviceException(chip.name() + " is never read in time; lower ads1299.rate_hz, raise"
                    + " ads1299.spi_hz, or stop what else loads this computer");
        }
        drop("late_read");
    }

    private void dropBad(Verdict verdict) {
        queue.discardHeld();
        counters.badFrames.incrementAndGet();
        doubt += BAD_FRAME_DOUBT;
        if (doubt >= DOUBT_LIMIT) {
            throw new DeviceException(chip.name()
                    + switch (verdict) {
                        case ZEROS -> " sends only zeros; check its battery and connector, or it may be damaged";
                        case REPEATED -> " sends the same frame over and over; check its battery and connector";
                        default ->
                            " sends garbage in place of its status word; check the SPI wiring and"
                                    + " ads1299.daisy_chips, or lower ads1299.spi_hz";
                    });
        }
        drop("bad_frame");
    }

    private void drop(String cause) {
        if (dropCause == null) {
            dropCause = cause;
        }
    }
}
