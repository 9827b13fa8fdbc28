package eegedge.stage.internal.gait;

import eegedge.dsp.artifact.Trace;
import eegedge.dsp.filter.Biquad;
import eegedge.dsp.filter.IirDesign;
import eegedge.dsp.internal.RunningFilter;
import eegedge.dsp.linear.Vectors;
import java.util.ArrayList;
import java.util.List;

/**
 * How well one channel keeps the pace of walking. The model is a periodic signal, whose correlation with itself is
 * near 1 a period later and two periods later; the brain's slow waves lose their phase within a cycle or two.
 */
final class StepRhythm {
    /** From 150 down to 75 steps a minute. Spike-and-wave is faster. */
    static final double SHORTEST_STEP_SECONDS = 0.4;

    static final double LONGEST_STEP_SECONDS = 0.8;

    private static final double GRID_HZ = 42;
    private static final double LOW_HZ = 1;

    /** Low enough to keep alpha, and any mains that the grid would fold, from passing for a rhythm of the body. */
    private static final double HIGH_HZ = 4.5;

    /** Only a generator repeats itself this exactly. */
    private static final double MACHINE_MADE = 0.995;

    /** A step is a slow swing. If half a period later it is as it was, it is a faster rhythm. */
    private static final double MOST_AT_A_FRACTION = 0.3;

    private final int stride;
    private final double gridHz;
    private final RunningFilter filter;
    private final Trace slow;
    private final double[] span;

    /** The energy of the span before each of its points, and after the last. */
    private final double[] energies;

    private long start;
    private long next;
    private int phase;
    private double offset;
    private double sum;
    private int length;
    private int period;

    StepRhythm(double rateHz, double longestSpanSeconds) {
        stride = (int) Math.max(1, Math.round(rateHz / GRID_HZ));
        gridHz = rateHz / stride;
        List<Biquad> design = new ArrayList<>();
        if (gridHz > 4 * HIGH_HZ) {
            design.addAll(IirDesign.butterworthLowPass(4, HIGH_HZ, rateHz));
            design.addAll(IirDesign.butterworthHighPass(2, LOW_HZ, rateHz));
        }
        filter = new RunningFilter(design);
        span = new double[design.isEmpty() ? 0 : (int) (longestSpanSeconds * gridHz)];
        energies = new double[span.length + 1];
        slow = new Trace(span.length);
    }

    /** The signal begins anew with the sample of this index, which lies about at this level. */
    void restart(long index, double level) {
        start = index;
        next = index / stride;
        phase = (int) (index % stride);
        offset = level;
        sum = 0;
        filter.reset();
    }

    /** Takes so many samples, and uses the other array as work space. */
    void accept(int[] counts, int count, double[] work) {
        for (int i = 0; i < count; i++) {
            work[i] = counts[i] - offset;
        }
        filter.filter(work, work, 0, count);
        for (int i = 0; i < count; i++) {
            sum += work[i];
            if (++phase == stride) {
                slow.set(next++, sum / stride);
                sum = 0;
                phase = 0;
            }
        }
    }

    /** From 0 to 1, over so many seconds before this sample. It is 0 until the signal is that long. */
    double periodicity(long endSample, double seconds) {
        length = (int) (seconds * gridHz);
        long first = endSample / stride - length;
        if (span.length == 0 || first * stride < start) {
            return 0;
        }
        slow.read(first, length, span);
        for (int i = 0; i < length; i++) {
            energies[i + 1] = energies[i] + span[i] * span[i];
        }
        period = (int) Math.round(SHORTEST_STEP_SECONDS * gridHz);
        double best = -1;
        for (int lag = period; lag <= LONGEST_STEP_SECONDS * gridHz; lag++) {
            double correlation = correlation(lag);
            period = correlation > best ? lag : period;
            best = Math.max(best, correlation);
        }
        if (Math.max(correlation(period / 2), correlation((period + 1) / 3)) > MOST_AT_A_FRACTION) {
            return 0;
        }
        double twice =
                Math.max(correlation(2 * period), Math.max(correlation(2 * period - 1), correlation(2 * period + 1)));
        return best > MACHINE_MADE ? 0 : Math.max(0, (best + twice) / 2);
    }

    /** Of the latest span. */
    int periodSamples() {
        return period * stride;
    }

    /** Of the slow swing in that span. */
    double rms() {
        return span.length == 0 ? 0 : Math.sqrt(energies[length] / length);
    }

    private double correlation(int lag) {
        int count = length - lag;
        double product = energies[count] * (energies[length] - energies[lag]);
        return product > 0 ? Vectors.dot(span, 0, span, lag, count) / Math.sqrt(product) : 0;
    }
}
