package eegedge.compare;

import eegedge.feature.Band;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * How near an output is to its reference, over the scored samples, each less its mean. NaN is unknown.
 *
 * @param referenceEnergy the sum of the reference's squares
 * @param errorEnergy the sum of the squared differences
 * @param crossCorrelation the highest correlation at any lag up to {@link #LONGEST_LAG_SECONDS}
 * @param lagMillis that lag, positive if the output is late
 */
record Score(
        long samples,
        double referenceEnergy,
        double errorEnergy,
        double correlation,
        double crossCorrelation,
        double lagMillis,
        double coherence,
        double alphaChangeDb,
        double worstAlphaChangeDb) {
    static final double LONGEST_LAG_SECONDS = 0.1;

    static Score of(float[] reference, float[] output, BitSet scored, CrossSpectrum spectrum, double rateHz) {
        double[] x = centred(reference, scored);
        double[] y = centred(output, scored);
        double referenceEnergy = dot(x, x, 0);
        double errorEnergy = 0;
        for (int i = 0; i < x.length; i++) {
            errorEnergy += (y[i] - x[i]) * (y[i] - x[i]);
        }
        int bestLag = 0;
        double unshifted = dot(x, y, 0);
        double best = unshifted;
        int longestLag = (int) Math.round(LONGEST_LAG_SECONDS * rateHz);
        for (int lag = -longestLag; lag <= longestLag; lag++) {
            double product = dot(x, y, lag);
            if (product > best) {
                best = product;
                bestLag = lag;
            }
        }
        // An output of nothing scores 0; as NaN it would drop out of the mean and flatter the method.
        double norm = referenceEnergy > 0
                ? Math.max(Double.MIN_NORMAL, Math.sqrt(referenceEnergy * dot(y, y, 0)))
                : Double.NaN;
        double alphaChangeDb = spectrum.changeDb(Band.ALPHA.lowHz, Band.ALPHA.highHz);
        return new Score(
                scored.cardinality(),
                referenceEnergy,
                errorEnergy,
                unshifted / norm,
                best / norm,
                best > 0 ? 1000 * bestLag / rateHz : Double.NaN,
                spectrum.meanCoherence(Band.DELTA.lowHz, Band.GAMMA.highHz),
                alphaChangeDb,
                alphaChangeDb);
    }

    /** Energies are added up, and the rest is averaged over the channels in which it is known. */
    static Score pooled(List<Score> channels) {
        return new Score(
                channels.stream().mapToLong(Score::samples).sum(),
                channels.stream().mapToDouble(Score::referenceEnergy).sum(),
                channels.stream().mapToDouble(Score::errorEnergy).sum(),
                mean(channels, Score::correlation),
                mean(channels, Score::crossCorrelation),
                mean(channels, Score::lagMillis),
                mean(channels, Score::coherence),
                mean(channels, Score::alphaChangeDb),
                channels.stream()
                        .map(Score::alphaChangeDb)
                        .filter(change -> !change.isNaN())
                        .max(Comparator.comparingDouble(Math::abs))
                        .orElse(Double.NaN));
    }

    double snrDb() {
        return 10 * Math.log10(referenceEnergy / errorEnergy);
    }

    double meanSquaredError() {
        return errorEnergy / samples;
    }

    private static double mean(List<Score> channels, ToDoubleFunction<Score> part) {
        return channels.stream()
                .mapToDouble(part)
                .filter(value -> !Double.isNaN(value))
                .average()
                .orElse(Double.NaN);
    }

    /** Samples that are not scored become 0, which adds nothing to any sum. */
    private static double[] centred(float[] signal, BitSet scored) {
        double mean = scored.stream().mapToDouble(i -> signal[i]).average().orElse(0);
        double[] centred = new double[signal.length];
        scored.stream().forEach(i -> centred[i] = signal[i] - mean);
        return centred;
    }

    private static double dot(double[] x, double[] y, int lag) {
        double sum = 0;
        for (int i = Math.max(0, -lag), end = Math.min(x.length, y.length - lag); i < end; i++) {
            sum += x[i] * y[i + lag];
        }
        return sum;
    }
}
