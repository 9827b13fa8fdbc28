package eegedge.ads1299;

import eegedge.ads1299.Ads1299Settings.Reference;
import eegedge.error.DeviceException;
import eegedge.frontend.Channel;
import eegedge.frontend.Flags;
import eegedge.frontend.InputMode;
import eegedge.frontend.MonotonicClock;
import eegedge.frontend.SampleSink;
import java.util.List;

/** Gathers the frames of an open board's one or two buses into samples. The first bus sets the pace. */
final class FrameGatherer {
    private static final long WAIT_NANOS = 100_000_000;
    private static final long ONE_CHIP_SILENT_NANOS = 500_000_000;

    private final Ads1299Settings settings;
    private final MonotonicClock clock;
    private final InputMap inputs;
    private final List<ChipReader> readers;
    private final ChipAligner aligner;
    private final int[] counts;
    private final int[] flags;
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
    }

    void start(InputMode mode) {
        for (int bus = 0; bus < readers.size(); bus++) {
            readers.get(bus).configure(new RegisterPlan(settings, inputs.chipGains(bus), mode));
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
        boolean firstIsDue = first.lastEdgeNanos() - second.lastEdgeNanos() <= 0;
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
        }
        sink.sample(counts, flags, frame.nanos);
    }
}
