package eegedge.stage.internal.muscle;

import eegedge.dsp.artifact.Timing;
import eegedge.dsp.artifact.Trace;
import eegedge.dsp.internal.Covariance;
import eegedge.dsp.internal.Precision;
import eegedge.dsp.internal.SpatialWiener;
import eegedge.dsp.internal.SymmetricFir;
import eegedge.dsp.linear.Vectors;
import eegedge.frontend.ChannelKind;
import eegedge.frontend.Flags;
import eegedge.frontend.StreamFormat;
import eegedge.stage.Cause;
import eegedge.stage.StageTraits;
import eegedge.stage.StageType;
import eegedge.stage.artifact.BlinkStage;
import eegedge.stage.internal.BlockContext;
import eegedge.stage.internal.BlockFactory;
import eegedge.stage.internal.across.AcrossStage;
import java.util.Arrays;
import java.util.List;

/**
 * Takes out muscle activity that several channels share.
 *
 * <p>The model is x = V s + brain, with a few muscles s. Above 32 Hz muscle dwarfs the brain, so that band shows at
 * each moment which muscles are active, how strongly, and their patterns V. A muscle's power in the beta band is
 * taken to be in proportion, and in the bands below it is measured along its pattern. In each band a
 * {@link SpatialWiener} filter then estimates the muscles against the brain's covariance, which is learned from what
 * the filter leaves.
 */
public final class MuscleStage extends AcrossStage {
    public static final StageType TYPE = BlockFactory.type(
            "muscle",
            List.of(),
            MuscleStage::new,
            StageTraits.of("Takes out muscle activity that several channels share, with a Wiener filter across them.")
                    .detecting(Flags.MUSCLE_TONE)
                    .reading(ChannelKind.EMG)
                    .needingChannels(2, MOST_CHANNELS)
                    .needingRateHz(MuscleStage.LOWEST_RATE_HZ)
                    .succeeding(BlinkStage.TYPE));

    private static final double LOWEST_RATE_HZ = 90;
    private static final double[] EDGES_HZ = {32, 19, 5};
    /** Muscle's power in each band over that in the top one, as in EEGdenoiseNet's facial EMG after the band-pass. */
    private static final double[] MUSCLE_SPECTRUM = {1, 0.7, 0.3, 1.4};

    private static final int BANDS = MUSCLE_SPECTRUM.length;
    private static final double HOP_SECONDS = 0.08;
    private static final double FILTER_REACH_SECONDS = 0.1;
    private static final double MEMORY_SECONDS = 20;
    private static final double LEARNING_SECONDS = 2;
    private static final double LOADING = 0.01;
    /** No estimate exceeds this many times the muscle's rms, so that a blink or a pop cannot be spread about. */
    private static final double MOST_SIGMAS = 3;
    /** By band, how much of what is taken out counts as doubt. A muscle's slow part varies most, and is often missed. */
    private static final double[] DOUBT = {1, 1.8, 2.3, 2.3};

    /** From alpha down, muscles differ too much for a fixed proportion, so their power is measured within limits. */
    private static final int FIRST_MEASURED_BAND = 2;

    private static final int MEASURED_HOPS = 6;
    private static final double LEAST_SHARE = 0.03;
    /** By band. A burst of alpha must never be taken for more muscle. */
    private static final double[] MOST_SHARES = {1, 1, 1.3, 6};

    private static final int HOPS_PER_INVERSION = 6;

    private final int reach;
    private final int span;
    private final SymmetricFir[] filters = new SymmetricFir[BANDS];
    /** By band, then row, and known as far as {@link #splitUpTo}. */
    private final Trace[][] bands = new Trace[BANDS][];

    private final MuscleSources sources;
    private final Covariance[] brain = new Covariance[BANDS];
    private final Precision[] precisions = new Precision[BANDS];
    private final SpatialWiener wiener;
    private final double[] variances = new double[MuscleSources.MOST];
    private final double[][] errorPatterns;
    private final double[] values;
    private final double[] estimate;
    private final double[][] musclesUv;
    private final double[][] doubtsUv;
    private final double[][] spansUv;
    private final double[] ofRow = new double[MuscleSources.MOST];
    private final double[][] pointsUv;
    private final double[] outputsUv = new double[2 * MEASURED_HOPS];
    private final double[] stretch;
    private final double[] sum;
    private final long[] splitUpTo = new long[BANDS];
    private int hopsSinceInversion = HOPS_PER_INVERSION;

    private MuscleStage(BlockContext context) {
        super(context, Cause.MUSCLE, timing(context.place().format()));
        reach = format.samplesIn(FILTER_REACH_SECONDS);
        span = 2 * timing.hop();
        Arrays.setAll(
                filters, band -> SymmetricFir.lowPass(band == 0 ? rateHz / 2 : EDGES_HZ[band - 1], reach, rateHz));
        for (int band = 0; band + 1 < BANDS; band++) {
            filters[band] = filters[band].less(filters[band + 1]);
        }
        musclesUv = new double[MuscleSources.MOST][span];
        doubtsUv = new double[MuscleSources.MOST][span];
        spansUv = new double[panel.size][span];
        pointsUv = new double[2 * MEASURED_HOPS][panel.size];
        stretch = new double[span];
        sum = new double[span];
        Arrays.setAll(bands, band -> traces(panel.size, timing.kept()));
        Arrays.setAll(brain, band -> new Covariance(panel.size, 2 * MEMORY_SECONDS / HOP_SECONDS));
        Arrays.setAll(precisions, band -> new Precision(panel.size));
        sources = new MuscleSources(panel, timing.hop(), rateHz);
        wiener = new SpatialWiener(MuscleSources.MOST, panel.size);
        errorPatterns = new double[MuscleSources.MOST][panel.size];
        values = new double[panel.size];
        estimate = new double[panel.size];
    }

    private static Timing timing(StreamFormat format) {
        int hop = format.samplesIn(HOP_SECONDS);
        int reach = format.samplesIn(FILTER_REACH_SECONDS);
        return new Timing(2 * hop + reach, hop, (MEASURED_HOPS + 1) * hop + 2 * reach + 16, 0);
    }

    @Override
    protected void work(long index) {
        long end = index - reach + 1;
        long first = end - 2L * timing.hop();
        split(0, end);
        int count = 0;
        if (sources.listen(bands[0], end) && brain[0].observations() * HOP_SECONDS >= 2 * LEARNING_SECONDS) {
            split(1, end);
            count = sources.find(bands[1], end);
        }
        boolean invert = ++hopsSinceInversion >= HOPS_PER_INVERSION && count > 0;
        hopsSinceInversion = invert ? 0 : Math.min(hopsSinceInversion, HOPS_PER_INVERSION);
        for (int band = 0; band < BANDS; band++) {
            if (invert) {
                precisions[band].invert(brain[band], LOADING);
            }
            if (count > 0) {
                split(band, end);
                addBand(band, first, count);
            }
            learn(band, first + timing.hop() * 3L / 4, count);
            learn(band, first + timing.hop() * 5L / 4, count);
        }
        if (count > 0) {
            subtract(first, count);
        }
    }

    private void split(int band, long end) {
        long from = Math.max(splitUpTo[band], end - (long) MEASURED_HOPS * timing.hop());
        for (int row = 0; row < panel.size; row++) {
            Trace input = panel.lanes[row].inputUv;
            if (band < BANDS - 1) {
                filters[band].filter(input, from, end, bands[band][row]);
                continue;
            }
            // The bands add up to the input, so the last is what the others leave.
            for (long at = from; at < end; at++) {
                bands[band][row].set(
                        at, input.get(at) - bands[0][row].get(at) - bands[1][row].get(at) - bands[2][row].get(at));
            }
        }
        splitUpTo[band] = end;
    }

    /** Adds one band to each muscle's signal over the span. */
    private void addBand(int band, long first, int count) {
        for (int k = 0; k < count; k++) {
            variances[k] = MUSCLE_SPECTRUM[band] * sources.powersUv2[k];
        }
        wiener.design(sources.patterns, variances, count, precisions[band]);
        if (band >= FIRST_MEASURED_BAND) {
            measureVariances(band, first + span, count);
            wiener.design(sources.patterns, variances, count, precisions[band]);
        }
        for (int row = 0; row < panel.size; row++) {
            if (panel.isMember(row)) {
                bands[band][row].read(first, span, spansUv[row]);
            } else {
                Arrays.fill(spansUv[row], 0);
            }
        }
        for (int k = 0; k < count; k++) {
            Vectors.mix(sum, wiener.weights[k], spansUv, panel.size, span);
            double mostUv = MOST_SIGMAS * Math.sqrt(variances[k]);
            double[] muscle = musclesUv[k];
            double[] doubt = doubtsUv[k];
            if (band == 0) {
                Arrays.fill(muscle, 0);
                Arrays.fill(doubt, 0);
            }
            for (int i = 0; i < span; i++) {
                double limited = within(sum[i], mostUv);
                muscle[i] += limited;
                doubt[i] += DOUBT[band] * limited;
            }
        }
    }

    private void subtract(long first, int count) {
        for (int row = 0; row < panel.own; row++) {
            for (int k = 0; k < count; k++) {
                ofRow[k] = sources.patterns[k][row];
            }
            Vectors.mix(sum, ofRow, musclesUv, count, span);
            Vectors.mix(stretch, ofRow, doubtsUv, count, span);
            for (int i = 0; i < span; i++) {
                if (sum[i] != 0) {
                    panel.lanes[row].subtract(first + i, fade(i) * sum[i], fade(i) * stretch[i], Flags.MUSCLE_TONE);
                }
            }
        }
    }

    private static double within(double value, double most) {
        return value > most ? most : value < -most ? -most : value;
    }

    /** Replaces each assumed variance by how far that muscle's filter shows more than the brain would give it. */
    private void measureVariances(int band, long end, int count) {
        int points = pointsUv.length;
        for (int point = 0; point < points; point++) {
            long at = end - 1 - (long) point * timing.hop() / 2;
            for (int row = 0; row < panel.size; row++) {
                pointsUv[point][row] = bands[band][row].get(at);
            }
        }
        for (int k = 0; k < count; k++) {
            Vectors.dots(pointsUv, points, wiener.weights[k], panel.size, outputsUv);
            double energy = Vectors.dot(outputsUv, outputsUv, points);
            double gain = Math.max(1e-6, Vectors.dot(wiener.weights[k], sources.patterns[k], panel.size));
            double excess = energy / points / (gain * gain) - variances[k] * (1 - gain) / gain;
            variances[k] = Math.max(LEAST_SHARE * variances[k], Math.min(MOST_SHARES[band] * variances[k], excess));
        }
    }

    /** A step of expectation-maximisation: the brain is what is left, plus what the estimate may have taken of it. */
    private void learn(int band, long at, int count) {
        for (int row = 0; row < panel.size; row++) {
            values[row] = !panel.isMember(row)
                    ? 0
                    : at < splitUpTo[band] ? bands[band][row].get(at) : filters[band].at(panel.lanes[row].inputUv, at);
            estimate[row] = 0;
        }
        for (int k = 0; k < count; k++) {
            double muscle = Vectors.dot(wiener.weights[k], values, panel.size);
            Vectors.addScaled(
                    estimate, within(muscle, MOST_SIGMAS * Math.sqrt(variances[k])), sources.patterns[k], panel.size);
        }
        Vectors.addScaled(values, -1, estimate, panel.size);
        brain[band].add(values);
        if (count > 0) {
            wiener.errorPatterns(sources.patterns, errorPatterns);
            for (int k = 0; k < count; k++) {
                brain[band].addProduct(errorPatterns[k], 1);
            }
        }
    }

    @Override
    protected void restart() {
        Arrays.fill(splitUpTo, 0);
        sources.restart();
    }

    @Override
    public void left(int row) {
        sources.drop(row);
        for (Covariance covariance : brain) {
            covariance.drop(row);
        }
        hopsSinceInversion = HOPS_PER_INVERSION;
    }

    @Override
    public void joined() {
        for (Covariance covariance : brain) {
            covariance.clear();
        }
        hopsSinceInversion = HOPS_PER_INVERSION;
    }
}
