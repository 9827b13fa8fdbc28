package eegedge.ads1299;

import eegedge.ads1299.Ads1299Settings.Reference;
import eegedge.error.DeviceException;
import eegedge.frontend.Channel;
import eegedge.frontend.Flags;
import eegedge.frontend.InputMode;
import eegedge.frontend.MonotonicClock;
import eegedge.frontend.SampleSink;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/** Gathers the frames of an open board's one or two buses into samples. The first bus sets the pace. */
final class FrameGatherer {
    private static final long WAIT_NANOS = 100_000_000;
    /** Time for the direct current to carry a loose lead to its comparator's threshold. */
    private static final long LEAD_CHECK_NANOS = 250_000_000;

    private static final long ONE_CHIP_SILENT_NANOS = 500_000_000;

    private final Ads1299Settings settings;
    private final MonotonicClock clock;
    private final InputMap inputs;
    private final List<ChipReader> readers;
    private final ChipAligner aligner;
    private final int[] counts;
    private final int[] flags;
    /** By channel: whether the impedance current is kept from it, so that it has nothing to measure. */
    private final boolean[] unexcited;

    private int modeFlags;
    private int sign;
    private long lastIndex;

    FrameGatherer(Ads1299Settings settings, MonotonicClock clock, InputMap inputs, List<ChipReader> readers) {
        this.settings = settings;
        this.clock = clock;
        this.inputs = inputs;
        this.readers = readers;
        aligner = new ChipAligner(inputs.inputsPerBus(), inputs.inputsPerBus());
        counts = new int[inputs.channels().size()];
        flags = new int[counts.length];
        unexcited = new boolean[counts.length];
    }

    void start(InputMode mode) {
        Arrays.fill(unexcited, false);
        int[] loose = mode == InputMode.IMPEDANCE ? findLooseLeads() : new int[readers.size()];
        start(mode, bus -> plan(bus, mode).withoutCurrentIn(loose[bus]));
        for (int channel = 0; channel < counts.length; channel++) {
            unexcited[channel] = (loose[inputs.bus(channel)] & inputs.registerBit(channel)) != 0;
        }
    }

    /**
     * An alternating current into a loose lead is reported to lower the readings of the others, so the comparators are
     * asked first. Gives the loose leads of each bus, as the bits of a register.
     */
    private int[] findLooseLeads() {
        start(InputMode.ELECTRODES, bus -> plan(bus, InputMode.ELECTRODES).withLeadOff());
        int[] latestFlags = new int[counts.length];
        SampleSink watcher = new SampleSink() {
            @Override
            public void sample(int[] sampleCounts, int[] sampleFlags, long nanos) {
                Arrays.setAll(latestFlags, i -> (sampleFlags[i] & Flags.GAP) == 0 ? sampleFlags[i] : latestFlags[i]);
            }

            @Override
            public void lost(long samples, String cause) {}
        };
        long startNanos = clock.nanos();
        while (clock.nanos() - startNanos < LEAD_CHECK_NANOS
                && !Thread.currentThread().isInterrupted()) {
            read(watcher);
        }
        int[] loose = new int[readers.size()];
        for (int channel = 0; channel < counts.length; channel++) {
            loose[inputs.bus(channel)] |=
                    (latestFlags[channel] & Flags.LEAD_OFF) != 0 ? inputs.registerBit(channel) : 0;
        }
        return loose;
    }

    private RegisterPlan plan(int bus, InputMode mode) {
        return new RegisterPlan(settings, inputs.chipGains(bus), mode);
    }

    private void start(InputMode mode, IntFunction<RegisterPlan> planOfBus) {
        for (int bus = 0; bus < readers.size(); bus++) {
            readers.get(bus).configure(planOfBus.apply(bus));
        }
        modeFlags = mode == InputMode.ELECTRODES ? 0 : Flags.TEST_MODE;
        // The chip gives P less N, and with SRB2 the electrode is on N.
        sign = mode == InputMode.ELECTRODES && settings.reference() == Reference.SRB2 ? -1 : 1;
        lastIndex = -1;
        aligner.restart();
        readers.forEach(ChipReader::start);
    }

    int read(SampleSink sink) {
        ChipReader first = readers.get(0);
        long waited = 0;
        while (waited < WAIT_NANOS && !Thread.currentThread().isInterrupted()) {
            long before = clock.nanos();
            if (readers.size() == 2) {
                if (readPair(first, readers.get(1), sink)) {
                    return 1;
                }
            } else if (first.poll(WAIT_NANOS / 2)) {
                deliver(first.frame(), sink);
                return 1;
            }
            // A hold-up of this thread, however long, must not look like a silent chip.
            waited += Math.min(clock.nanos() - before, WAIT_NANOS / 2);
        }
        return 0;
    }

    /** Waits on the chip that is due next, but never so long that the other's frame would be overwritten. */
    private boolean readPair(ChipReader first, ChipReader second, SampleSink sink) {
        long waitNanos = (long) (first.periodNanos() / 4);
        boolean firstIsDue = first.dueNanos() - second.dueNanos() <= 0;
        if (second.poll(firstIsDue ? 0 : waitNanos)) {
            aligner.addSecond(second.frame());
        }
        if (!first.poll(firstIsDue ? waitNanos : 0)) {
            return false;
        }
        if (first.lastEdgeNanos() - second.lastEdgeNanos() > ONE_CHIP_SILENT_NANOS && isSilent(second)) {
            throw new DeviceException("ADS1299 number 2 signals no data while number 1 does; check that the board is"
                    + " seated, and that nothing else uses its DRDY pin");
        }
        Frame frame = aligner.delay(first.frame());
        if (frame == null || (!aligner.interpolate(frame.nanos, second.periodNanos()) && lastIndex < 0)) {
            return false;
        }
        deliver(frame, sink);
        return true;
    }

    /** After this thread has stalled, both chips' last edges are old, so silence is judged by the frames since. */
    private boolean isSilent(ChipReader second) {
        long edgeNanos = second.lastEdgeNanos();
        if (second.poll((long) (2 * second.periodNanos()))) {
            aligner.addSecond(second.frame());
        }
        return second.lastEdgeNanos() == edgeNanos;
    }

    private void deliver(Frame frame, SampleSink sink) {
        if (lastIndex >= 0 && frame.index - lastIndex > 1) {
            sink.lost(frame.index - lastIndex - 1, frame.lossCause);
        }
        lastIndex = frame.index;
        for (int channel = 0; channel < counts.length; channel++) {
            int input = inputs.input(channel);
            int onSecond = input - inputs.inputsPerBus();
            counts[channel] = sign
                    * (onSecond < 0 ? frame.codes[input] << Channel.ADS1299_FRACTION_BITS : aligner.counts(onSecond));
            flags[channel] = modeFlags | (onSecond < 0 ? frame.flags[input] : aligner.flags(onSecond));
            if (unexcited[channel]) {
                counts[channel] = 0;
                flags[channel] |= Flags.LEAD_OFF;
            }
        }
        sink.sample(counts, flags, frame.nanos);
    }
}
