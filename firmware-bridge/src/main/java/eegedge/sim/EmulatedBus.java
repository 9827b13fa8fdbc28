package eegedge.sim;

import eegedge.ads1299.ChipBus;
import eegedge.frontend.MonotonicClock;
import eegedge.sim.Fault.Kind;
import java.util.SplittableRandom;

/** The wires to an emulated chip, and the kernel's queue of its edges. Transfers take the time they would. */
final class EmulatedBus implements ChipBus {
    private static final int QUEUED_EDGES = 16;

    private final int firstInput;
    private final int inputs;
    private final long byteNanos;
    private final EmulatedChip chip;
    private final FaultScript faults;
    private final SignalTime time;
    private final MonotonicClock clock;
    private final SplittableRandom garbage = new SplittableRandom(1);
    private final long[] edges = new long[QUEUED_EDGES];
    private long edgesIn;
    private long edgesOut;
    private boolean open;
    private double lastBrownOutSeconds = -1;

    EmulatedBus(
            BoardDesign design,
            int firstInput,
            EmulatedChip chip,
            FaultScript faults,
            SignalTime time,
            MonotonicClock clock) {
        this.firstInput = firstInput;
        this.chip = chip;
        this.faults = faults;
        this.time = time;
        this.clock = clock;
        inputs = design.inputsPerBus();
        byteNanos = 8_000_000_000L / design.spiHz();
    }

    EmulatedChip chip() {
        return chip;
    }

    @Override
    public void open() {
        runUntil(clock.nanos());
        edgesOut = edgesIn;
        open = true;
    }

    @Override
    public void transfer(byte[] bytes, int length) {
        requireOpen();
        long nanos = clock.nanos();
        runUntil(nanos);
        chip.select(nanos);
        long readyNanos = chip.nextReadyNanos();
        for (int i = 0; i < length; i++) {
            nanos += byteNanos;
            if (readyNanos <= nanos) {
                runUntil(nanos);
                readyNanos = chip.nextReadyNanos();
            }
            bytes[i] = (byte) chip.exchange(bytes[i] & 0xFF, nanos);
        }
        chip.deselect();
        corrupt(bytes, length, nanos);
        clock.sleepNanos(length * byteNanos);
    }

    private void corrupt(byte[] bytes, int length, long nanos) {
        boolean random = has(Kind.GARBAGE, nanos);
        boolean ones = has(Kind.ONES, nanos);
        if (random || ones || has(Kind.ZEROS, nanos)) {
            // The board cannot start while this lasts, so the fault's time must run without it.
            time.startOnce(nanos);
            int stuck = ones ? 0xFF : 0;
            for (int i = 0; i < length; i++) {
                bytes[i] = (byte) (random ? garbage.nextInt() : stuck);
            }
        }
    }

    @Override
    public long nextEdge(long timeoutNanos) {
        requireOpen();
        long now = clock.nanos();
        long deadline = now + timeoutNanos;
        runUntil(now);
        while (edgesOut == edgesIn && now < deadline) {
            long wake = Math.min(deadline, chip.nextReadyNanos());
            clock.sleepNanos(wake - now);
            now = wake;
            runUntil(now);
        }
        double seconds = time.seconds(now);
        Fault delay = faults.find(Kind.LATE_READ, firstInput, inputs, seconds);
        if (delay != null) {
            clock.sleepNanos((long) Math.ceil((delay.spellStart(seconds) + delay.forSeconds() - seconds) * 1e9));
        }
        return edgesOut == edgesIn ? NO_EDGE : edges[(int) (edgesOut++ % QUEUED_EDGES)];
    }

    @Override
    public void close() {
        open = false;
    }

    private void runUntil(long nanos) {
        for (long ready = chip.nextReadyNanos(); ready <= nanos; ready = chip.nextReadyNanos()) {
            if (!brownOut(ready)) {
                chip.finishConversion(has(Kind.FROZEN, ready));
                if (edgesIn - edgesOut < QUEUED_EDGES && !has(Kind.SILENCE, ready)) {
                    edges[(int) (edgesIn++ % QUEUED_EDGES)] = ready;
                }
            }
        }
        brownOut(nanos);
    }

    /** Cuts the chip's power if a brown-out has begun since the last one. */
    private boolean brownOut(long nanos) {
        double seconds = time.seconds(nanos);
        for (Fault fault : faults.all(Kind.BROWN_OUT)) {
            double start = fault.spellStart(seconds);
            if (start > lastBrownOutSeconds && fault.strikes(firstInput, inputs)) {
                lastBrownOutSeconds = start;
                chip.powerUp(nanos + (long) ((start + fault.forSeconds() - seconds) * 1e9));
                return true;
            }
        }
        return false;
    }

    private boolean has(Kind kind, long nanos) {
        return faults.find(kind, firstInput, inputs, time.seconds(nanos)) != null;
    }

    private void requireOpen() {
        if (!open) {
            throw new IllegalStateException("the bus is not open");
        }
    }
}
