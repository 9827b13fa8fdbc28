package eegedge.sim;

import eegedge.ads1299.ChipBus;
import eegedge.frontend.MonotonicClock;
import eegedge.sim.Fault.Kind;
import java.util.List;
import java.util.SplittableRandom;

/** The wires to an emulated chip, and the kernel's queue of its edges. Transfers take the time they would. */
final class EmulatedBus implements ChipBus {
    private static final int QUEUED_EDGES = 16;
    private static final int SOUND_REGISTER_HZ = 500_000;

    private final int firstInput;
    private final int inputs;
    private final int spiHz;
    private final EmulatedChip chip;
    private final FaultScript faults;
    private final SignalTime time;
    private final MonotonicClock clock;
    private final SplittableRandom garbage = new SplittableRandom(1);
    private final long[] edges = new long[QUEUED_EDGES];
    private EmulatedBus[] onSameClockLine = {this};
    private long clockedUntilNanos = Long.MIN_VALUE;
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
        spiHz = design.spiHz();
    }

    EmulatedChip chip() {
        return chip;
    }

    void shareClockLine(List<EmulatedBus> buses) {
        onSameClockLine = buses.toArray(EmulatedBus[]::new);
    }

    @Override
    public void open() {
        runUntil(clock.nanos());
        edgesOut = edgesIn;
        open = true;
    }

    @Override
    public void transfer(byte[] bytes, int length) {
        transfer(bytes, length, spiHz);
    }

    @Override
    public void transfer(byte[] bytes, int length, int mostHz) {
        requireOpen();
        int hz = Math.min(spiHz, mostHz);
        long byteNanos = 8_000_000_000L / hz;
        boolean readsRegisters = (bytes[0] & 0xE0) == 0x20 && length > 2;
        long nanos = clock.nanos();
        // SCLK raises DRDY even on a chip that is not selected (9.5.2.1), too soon for an edge to be seen.
        for (EmulatedBus bus : onSameClockLine) {
            bus.runUntil(nanos);
            bus.clockedUntilNanos = nanos + length * byteNanos;
        }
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
        if (readsRegisters
                && (happens(Kind.MISREAD, nanos) || (hz > SOUND_REGISTER_HZ && happens(Kind.FAST_MISREAD, nanos)))) {
            bytes[garbage.nextInt(2, length)] ^= (byte) (1 << garbage.nextInt(8));
        }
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
        while (nextServedNanos() > now && now < deadline) {
            long wake = Math.min(deadline, Math.min(nextServedNanos(), chip.nextReadyNanos()));
            clock.sleepNanos(wake - now);
            now = wake;
            runUntil(now);
        }
        double seconds = time.seconds(now);
        Fault delay = faults.find(Kind.LATE_READ, firstInput, inputs, seconds);
        if (delay != null) {
            clock.sleepNanos((long) Math.ceil((delay.spellStart(seconds) + delay.forSeconds() - seconds) * 1e9));
        }
        return nextServedNanos() > now ? NO_EDGE : edges[(int) (edgesOut++ % QUEUED_EDGES)];
    }

    private long nextServedNanos() {
        return edgesOut == edgesIn ? EmulatedChip.NEVER : edges[(int) (edgesOut % QUEUED_EDGES)];
    }

    @Override
    public void close() {
        open = false;
    }

    private void runUntil(long nanos) {
        for (long ready = chip.nextReadyNanos(); ready <= nanos; ready = chip.nextReadyNanos()) {
            if (!brownOut(ready)) {
                chip.finishConversion(has(Kind.FROZEN, ready));
                boolean unseen =
                        ready <= clockedUntilNanos || has(Kind.SILENCE, ready) || happens(Kind.LOST_EDGE, ready);
                if (edgesIn - edgesOut < QUEUED_EDGES && !unseen) {
                    edges[(int) (edgesIn++ % QUEUED_EDGES)] = ready + Math.round(1e9 * value(Kind.LATE_EDGE, ready));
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

    private double value(Kind kind, long nanos) {
        Fault fault = faults.find(kind, firstInput, inputs, time.seconds(nanos));
        return fault == null ? 0 : Math.max(0, fault.value());
    }

    private boolean happens(Kind kind, long nanos) {
        double chance = value(kind, nanos);
        return chance > 0 && garbage.nextDouble() < chance;
    }

    private void requireOpen() {
        if (!open) {
            throw new IllegalStateException("the bus is not open");
        }
    }
}
