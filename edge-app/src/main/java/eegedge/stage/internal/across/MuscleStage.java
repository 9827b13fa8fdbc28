package eegedge.stage.internal.across;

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
import eegedge.stage.JointContext;
import eegedge.stage.StageTraits;
import eegedge.stage.StageType;
import eegedge.stage.artifact.BlinkStage;
import eegedge.stage.internal.Lane;
import java.util.Arrays;
import java.util.List;

/**
 * Takes out muscle activity that several channels share.
 *
 * <p>The model is x = V s + brain, with a few muscles s. Above 32 Hz muscle dwarfs the brain, so that band shows at
 * each moment which muscles are active, how strongly, and their patterns V. A muscle's power in the beta band is
 * taken to be in proportion, and in the bands below it is measured along its pattern. In each band a {@link SpatialWiener} filter then estimates the muscles against the
 * brain's covariance, which is learned from what the filter leaves.
 */
public final class MuscleStage extends AcrossStage {
    public static final StageType TYPE = StageType.joint(
            "muscle",
            List.of(),
            context -> unlessUnfit("muscle", 2, MuscleStage.LOWEST_RATE_HZ, context, MuscleStage::new),
            StageTraits.of("Takes out muscle activity that several channels share, with a Wiener filter across them.")
                    .detecting(Flags.MUSCLE_TONE)
                    .reading(ChannelKind.EMG)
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
    private final SymmetricFir[] lowPasses = new SymmetricFir[EDGES_HZ.length];
    /** By band, then row. The top band is always up to date, and the others as far as {@link #splitUpTo}. */
    private final Trace[][] bands = new Trace[BANDS][];

    private final MuscleSources sources;
    private final Covariance[] brain = new Covariance[BANDS];
    private final Precision[] precisions = new Precision[BANDS];
    private final SpatialWiener wiener;
    private final double[] variances = new double[MuscleSources.MOST];
    private final double[][] errorPatterns;
    private final double[] values;
    private final double[] estimate;
    private long splitUpTo;
    private int hopsSinceInversion = HOPS_PER_INVERSION;

    private MuscleStage(JointContext context) {
        super(context, timing(context.format()));
        reach = context.format().samplesIn(FILTER_REACH_SECONDS);
        Arrays.setAll(lowPasses, i -> SymmetricFir.lowPass(EDGES_HZ[i], reach, rateHz));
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
    void sample(long index, int i) {
        long at = index - reach;
        for (int row = 0; row < panel.size; row++) {
            Trace input = panel.lanes[row].inputUv;
            bands[0][row].set(at, input.get(at) - lowPasses[0].at(input, at));
        }
    }

    @Override
    void work(long index) {
        long end = index - reach + 1;
        long first = end - 2L * timing.hop();
        int count = 0;
        if (sources.listen(bands[0], end) && brain[0].observations() * HOP_SECONDS >= 2 * LEARNING_SECONDS) {
            for (long at = Math.max(splitUpTo, end - (long) MEASURED_HOPS * timing.hop()); at < end; at++) {
                split(at);
            }
            splitUpTo = end;
            count = sources.find(bands[1], end);
        }
        boolean invert = ++hopsSinceInversion >= HOPS_PER_INVERSION && count > 0;
        hopsSinceInversion = invert ? 0 : Math.min(hopsSinceInversion, HOPS_PER_INVERSION);
        long early = first + timing.hop() * 3L / 4;
        long late = first + timing.hop() * 5L / 4;
        if (splitUpTo < end) {
            split(early);
            split(late);
        }
        for (int band = 0; band < BANDS; band++) {
            if (invert) {
                precisions[band].invert(brain[band], LOADING);
            }
            if (count > 0) {
                subtract(band, first, count);
            }
            learn(band, early, count);
            learn(band, late, count);
        }
    }

    private void split(long at) {
        for (int row = 0; row < panel.size; row++) {
            Trace input = panel.lanes[row].inputUv;
            double belowBeta = lowPasses[1].at(input, at);
            double belowAlpha = lowPasses[2].at(input, at);
            bands[1][row].set(at, input.get(at) - bands[0][row].get(at) - belowBeta);
            bands[2][row].set(at, belowBeta - belowAlpha);
            bands[3][row].set(at, belowAlpha);
        }
    }

    private void subtract(int band, long first, int count) {
        for (int k = 0; k < count; k++) {
            variances[k] = MUSCLE_SPECTRUM[band] * sources.powersUv2[k];
        }
        wiener.design(sources.patterns, variances, count, precisions[band]);
        if (band >= FIRST_MEASURED_BAND) {
            measureVariances(band, first + 2L * timing.hop(), count);
            wiener.design(sources.patterns, variances, count, precisions[band]);
        }
        for (int offset = 0; offset < 2 * timing.hop(); offset++) {
            estimate(band, first + offset, count);
            double fade = fade(offset);
            for (int row = 0; row < panel.own; row++) {
                if (estimate[row] != 0) {
                    Lane lane = panel.lanes[row];
                    lane.artifactUv.add(first + offset, fade * estimate[row]);
                    lane.doubtUv.add(first + offset, DOUBT[band] * fade * estimate[row]);
                    lane.mark(first + offset, Flags.MUSCLE_TONE);
                }
            }
        }
    }

    /** Replaces each assumed variance by how far that muscle's filter shows more than the brain would give it. */
    private void measureVariances(int band, long end, int count) {
        int points = 2 * MEASURED_HOPS;
        for (int k = 0; k < count; k++) {
            double energy = 0;
            for (int point = 0; point < points; point++) {
                double output = 0;
                for (int row = 0; row < panel.size; row++) {
                    output += wiener.weights[k][row] * bands[band][row].get(end - 1 - (long) point * timing.hop() / 2);
                }
                energy += output * output;
            }
            double gain = Math.max(1e-6, Vectors.dot(wiener.weights[k], sources.patterns[k], panel.size));
            double excess = energy / points / (gain * gain) - variances[k] * (1 - gain) / gain;
            variances[k] = Math.max(LEAST_SHARE * variances[k], Math.min(MOST_SHARES[band] * variances[k], excess));
        }
    }

    private void estimate(int band, long at, int count) {
        for (int row = 0; row < panel.size; row++) {
            values[row] = panel.isMember(row) ? bands[band][row].get(at) : 0;
            estimate[row] = 0;
        }
        for (int k = 0; k < count; k++) {
            double muscle = Vectors.dot(wiener.weights[k], values, panel.size);
            double most = MOST_SIGMAS * MOST_SIGMAS * variances[k];
            if (muscle * muscle > most) {
                muscle = Math.copySign(Math.sqrt(most), muscle);
            }
            Vectors.addScaled(estimate, muscle, sources.patterns[k], panel.size);
        }
    }

    /** A step of expectation-maximisation: the brain is what is left, plus what the estimate may have taken of it. */
    private void learn(int band, long at, int count) {
        estimate(band, at, count);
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
    void restart() {
        splitUpTo = 0;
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
