package eegedge.source;

import eegedge.frontend.StreamFormat;
import eegedge.sim.InputSignal;
import eegedge.source.RecordingCursor.Step;
import java.util.Arrays;

/**
 * A recording on an emulated board's electrodes. Between its samples it is interpolated with a windowed sinc, so the
 * board may convert at any rate that is no lower than the file's.
 */
final class RecordingSignal implements InputSignal {
    private static final int HALF_TAPS = 16;
    private static final int TAPS = 2 * HALF_TAPS;
    /** Nearer than this to a sample, in periods, is on it. */
    private static final double ON_SAMPLE = 1e-4;

    private final RecordingCursor cursor;
    private final StreamFormat format;
    // Rings, by sample index.
    private final double[][] microvolts;
    private final int[][] flags;
    private final Step[] steps = new Step[TAPS];

    private long loaded;

    RecordingSignal(RecordingCursor cursor) {
        this.cursor = cursor;
        format = cursor.format();
        microvolts = new double[TAPS][format.channelCount()];
        flags = new int[TAPS][format.channelCount()];
    }

    @Override
    public boolean isSampled() {
        return true;
    }

    @Override
    public void fill(double seconds, double[] inputs) {
        double position = position(seconds);
        long before = (long) position;
        while (loaded <= before + HALF_TAPS) {
            load();
        }
        // Past a gap or an end of the file, the nearest sample on this side stands in.
        long first = before;
        long last = before;
        while (first > Math.max(0, before - HALF_TAPS + 1) && steps[slot(first - 1)] == Step.SAMPLE) {
            first--;
        }
        while (last < before + HALF_TAPS && steps[slot(last + 1)] == Step.SAMPLE) {
            last++;
        }
        Arrays.fill(inputs, 0);
        double total = 0;
        int reach = position == (double) before ? 0 : HALF_TAPS;
        for (long index = before - Math.max(0, reach - 1); index <= before + reach; index++) {
            double weight = lanczos(position - index);
            double[] values = microvolts[slot(Math.max(first, Math.min(last, index)))];
            for (int channel = 0; channel < values.length; channel++) {
                inputs[channel] += weight * values[channel];
            }
            total += weight;
        }
        for (int input = 0; input < inputs.length; input++) {
            inputs[input] /= total;
        }
    }

    /** Where in the file this moment is, in samples. */
    double position(double seconds) {
        double exact = seconds * format.rateHz();
        return Math.abs(exact - Math.rint(exact)) < ON_SAMPLE ? Math.rint(exact) : exact;
    }

    /** What the file has at the position of one of the last 15 conversions. */
    Step step(double position) {
        return steps[slot((long) position)];
    }

    /** The file's own flags there. */
    int flags(double position, int channel) {
        return flags[slot((long) position)][channel];
    }

    private void load() {
        int slot = slot(loaded++);
        steps[slot] = cursor.next();
        for (int channel = 0; channel < format.channelCount(); channel++) {
            microvolts[slot][channel] = format.channel(channel).toMicrovolts(cursor.counts[channel]);
            flags[slot][channel] = cursor.flags[channel];
        }
    }

    private static int slot(long index) {
        return (int) (index % TAPS);
    }

    private static double lanczos(double distance) {
        double x = Math.PI * distance;
        return x == 0 ? 1 : HALF_TAPS * Math.sin(x) * Math.sin(x / HALF_TAPS) / (x * x);
    }
}
