package eegedge.stage.internal.heart;

import eegedge.dsp.artifact.Trace;
import eegedge.dsp.filter.Biquad;
import eegedge.dsp.filter.IirDesign;
import eegedge.dsp.internal.Covariance;
import eegedge.dsp.internal.Precision;
import eegedge.dsp.internal.RunningFilter;
import eegedge.dsp.linear.Vectors;
import eegedge.stage.internal.across.AcrossStage;
import eegedge.stage.internal.across.Panel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * The sum of the channels that shows the heartbeat best. The model is a sharp wave with a fixed pattern m on the scalp.
 * In the band from 12 to 40 Hz, with the covariance C, the best weights are C⁻¹ m.
 */
final class BeatPulse {
    static final double KEPT_SECONDS = 10;

    private static final double LOW_HZ = 12;
    private static final double HIGH_HZ = 40;
    private static final double OBSERVATIONS_HZ = 40;
    private static final double LOADING = 0.02;

    /** A blink or the start of a bite lasts about this long. */
    private static final double MOMENT_SECONDS = 0.25;
    /** The band is so narrow that this rate misses nothing. */
    private static final double MOMENT_HZ = 100;
    /** A moment gives so few observations that weights which trusted it more would cancel the beat too. */
    private static final double USUAL_OVER_MOMENT = 4;
    /** Samples that are worked on together. A moment has about 50 points at most. */
    private static final int STRETCH = 256;

    /** The band's mean value at a beat, by row. */
    final double[] pattern;

    final double[] weights;
    /** The band by row, and its covariance. */
    final Trace[] bandUv;

    final Covariance band;
    /** The weighted sum. */
    final Trace sum;

    private final Panel panel;
    private final RunningFilter[] filters;
    private final Covariance moment;
    private final Precision precision;
    private final double[] values;
    private final double[][] stretches;
    private final double[] stretch = new double[STRETCH];
    private final int observationStride;
    private final int momentSamples;
    private final int momentStride;
    private double variance;

    BeatPulse(Panel panel, double rateHz) {
        this.panel = panel;
        List<Biquad> design = new ArrayList<>(IirDesign.butterworthHighPass(2, LOW_HZ, rateHz));
        design.addAll(IirDesign.butterworthLowPass(2, HIGH_HZ, rateHz));
        filters = Stream.generate(() -> new RunningFilter(design))
                .limit(panel.size)
                .toArray(RunningFilter[]::new);
        int keptSamples = (int) Math.round(KEPT_SECONDS * rateHz);
        bandUv = AcrossStage.traces(panel.size, keptSamples);
        sum = new Trace(keptSamples);
        band = new Covariance(panel.size, KEPT_SECONDS * OBSERVATIONS_HZ);
        moment = new Covariance(panel.size, Double.POSITIVE_INFINITY);
        precision = new Precision(panel.size);
        pattern = new double[panel.size];
        weights = new double[panel.size];
        values = new double[panel.size];
        stretches = new double[panel.size][STRETCH];
        observationStride = (int) Math.round(rateHz / OBSERVATIONS_HZ);
        momentSamples = (int) Math.round(MOMENT_SECONDS * rateHz);
        momentStride = (int) Math.max(1, rateHz / MOMENT_HZ);
    }

    /** The usual variance of the sum, in which a beat has a height of 1. */
    double variance() {
        return variance;
    }

    /** The beat's height in a row, over that row's rms in the band. */
    double sigmas(int row) {
        double power = band.get(row, row);
        return power > 0 ? Math.abs(pattern[row]) / Math.sqrt(power) : 0;
    }

    /** Takes samples that have just come. */
    void take(long index, int count) {
        for (int done = 0; done < count; done += STRETCH) {
            int part = Math.min(STRETCH, count - done);
            for (int row = 0; row < panel.size; row++) {
                panel.lanes[row].inputUv.read(index + done, part, stretch);
                filters[row].filter(stretch, stretch, 0, part);
                if (!panel.isMember(row)) {
                    Arrays.fill(stretch, 0, part, 0);
                }
                bandUv[row].write(index + done, part, stretch);
            }
        }
    }

    /** Learns from each of those samples in its turn. */
    void observe(long now) {
        if (!panel.isPaused() && now % observationStride == 0) {
            for (int row = 0; row < panel.size; row++) {
                values[row] = bandUv[row].get(now);
            }
            band.add(values);
        }
    }

    /** Works out the sum at one sample, with the present weights. */
    void project(long at) {
        double total = 0;
        for (int row = 0; row < panel.size; row++) {
            total += weights[row] * bandUv[row].get(at);
        }
        sum.set(at, total);
    }

    /** The same over some samples. */
    void project(long from, long now) {
        for (long first = from; first <= now; first += STRETCH) {
            int count = (int) Math.min(STRETCH, now + 1 - first);
            for (int row = 0; row < panel.size; row++) {
                bandUv[row].read(first, count, stretches[row]);
            }
            Vectors.mix(stretch, weights, stretches, panel.size, count);
            sum.write(first, count, stretch);
        }
    }

    /** Sets the weights for the pattern and the usual covariance. */
    void aim() {
        variance = aimAgainst(band);
    }

    /** Sets them against the last moment's covariance too, so that they cancel a blink or a muscle while it lasts. */
    void aimNow(long now) {
        moment.clear();
        int points = momentSamples / momentStride + 1;
        for (int row = 0; row < panel.size; row++) {
            for (int point = 0; point < points; point++) {
                stretches[row][point] = bandUv[row].get(now - momentSamples + (long) point * momentStride);
            }
        }
        moment.add(stretches, points);
        moment.plus(USUAL_OVER_MOMENT, band);
        aimAgainst(moment);
    }

    void restart() {
        for (RunningFilter filter : filters) {
            filter.reset();
        }
    }

    void drop(int row) {
        band.drop(row);
        bandUv[row].clear();
        pattern[row] = 0;
        aim();
    }

    boolean isSummit(long at, int reach) {
        double height = sum.get(at);
        for (int i = 1; i <= reach; i++) {
            if (sum.get(at - i) >= height || sum.get(at + i) > height) {
                return false;
            }
        }
        return true;
    }

    private double aimAgainst(Covariance covariance) {
        precision.invert(covariance, LOADING);
        precision.times(pattern, weights);
        double height = Vectors.dot(weights, pattern, panel.size);
        double scale = height > 0 ? 1 / height : 0;
        Vectors.scale(weights, scale, panel.size);
        return scale;
    }
}
