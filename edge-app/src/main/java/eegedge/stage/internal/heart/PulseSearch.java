package eegedge.stage.internal.heart;

import eegedge.dsp.artifact.Trace;
import eegedge.dsp.internal.Phasor;
import eegedge.dsp.linear.Vectors;
import java.util.Arrays;

/**
 * Looks in one channel for the slow wave of an artery. The model is one smooth waveform that repeats at the heart's
 * pace, which wavers. The phase of the fundamental gives the time within each beat, and a Fourier series in that phase
 * gives the waveform. One search serves all channels in turn.
 */
final class PulseSearch {
    static final double SPAN_SECONDS = 10;

    /** From 100 down to 42 beats a minute. A faster swing is more likely a gait. */
    static final double SHORTEST_SECONDS = 0.6;

    static final double LONGEST_SECONDS = 1.43;

    /** The correlation with the beat before. Of sleep on the forehead, 3 spans in 10,000 pass these two. */
    private static final double PERIODIC = 0.55;

    private static final double LEAST_EXPLAINED = 0.6;

    /** The second harmonic's power over the first's. Rhythmic delta has less, and a train of sharp waves has more. */
    private static final double LEAST_OVERTONE = 0.03;

    private static final double MOST_OVERTONE = 0.6;

    /** Nor has an artery over this share of its power from the fifth harmonic or 4.3 Hz up, or over this size. */
    private static final double MOST_SHARP_SHARE = 0.02;

    private static final int FIRST_SHARP_HARMONIC = 5;
    private static final double SHARP_HZ = 4.3;
    private static final double LARGEST_RMS_UV = 70;

    /** The bend in the sharpest of so many parts of a beat may exceed its mean by this share of the wave's power. */
    private static final int PARTS = 8;

    private static final double MOST_BEND = 0.2;

    /** The phase is a mean over so many beats to each side. */
    private static final double SMOOTHED_BEATS = 1.5;

    /** A cosine and a sine for each harmonic. */
    final double[] termsUv = new double[PulseWave.TERMS];

    /** By point of the span: the phase in radians, and what the waveform leaves. */
    final double[] phases;

    final double[] restUv;
    double periodPoints;

    private final double gridHz;
    private final double[] signalUv;
    /** Of the span before each of its points, and after the last. */
    private final double[] energies;

    private final double[] weights;
    private final double[] re;
    private final double[] im;
    private final double[] waves = new double[PulseWave.TERMS];
    private final double[] partUv2 = new double[PARTS];
    private final double[] partWeights = new double[PARTS];
    private final Phasor turn = new Phasor();

    PulseSearch(double gridHz) {
        this.gridHz = gridHz;
        int length = (int) (SPAN_SECONDS * gridHz);
        phases = new double[length];
        restUv = new double[length];
        signalUv = new double[length];
        energies = new double[length + 1];
        weights = new double[length];
        re = new double[length];
        im = new double[length];
    }

    /** Says whether the span that ends before this point keeps the pace of a heart. */
    boolean keepsTime(Trace meansUv, long end) {
        meansUv.read(end - signalUv.length, signalUv.length, signalUv);
        weighDownUpsets();
        int best = (int) (SHORTEST_SECONDS * gridHz);
        double highest = -1;
        for (int lag = best; lag <= LONGEST_SECONDS * gridHz; lag++) {
            double correlation = correlation(lag);
            // Two beats are about as alike as one, so a longer period must be plainly better.
            boolean better = correlation > highest + (lag > 1.5 * best && highest > PERIODIC ? 0.2 : 0);
            best = better ? lag : best;
            highest = better ? correlation : highest;
        }
        double before = correlation(best - 1);
        double after = correlation(best + 1);
        if (!(highest > PERIODIC && highest > before && highest >= after)) {
            return false;
        }
        // A faster rhythm also repeats at this pace.
        if (Math.max(correlation((best + 1) / 2), correlation((best + 1) / 3)) > highest / 2) {
            return false;
        }
        periodPoints = best + 0.5 * (before - after) / (before - 2 * highest + after);
        return true;
    }

    /** Fits the span that has just kept time, and says whether it has the form of a pulse. */
    boolean fits() {
        followPhase();
        double total = 0;
        Arrays.fill(termsUv, 0);
        for (int i = 0; i < phases.length; i++) {
            PulseWave.harmonics(phases[i], turn, waves);
            Vectors.addScaled(termsUv, weights[i] * signalUv[i], waves, waves.length);
            total += weights[i] * weights[i];
        }
        Vectors.scale(termsUv, 2 / total, termsUv.length);
        for (int i = 0; i < phases.length; i++) {
            PulseWave.harmonics(phases[i], turn, waves);
            restUv[i] = signalUv[i] - weights[i] * Vectors.dot(termsUv, waves, waves.length);
        }
        double left = Vectors.dot(restUv, restUv, restUv.length) / Vectors.dot(signalUv, signalUv, signalUv.length);
        double all = powerUv2(1, PulseWave.HARMONICS);
        double overtone = powerUv2(2, 2) / powerUv2(1, 1);
        int firstSharp = Math.min(FIRST_SHARP_HARMONIC, (int) Math.ceil(SHARP_HZ * periodPoints / gridHz));
        return 1 - left > LEAST_EXPLAINED
                && overtone > LEAST_OVERTONE
                && overtone < MOST_OVERTONE
                && powerUv2(firstSharp, PulseWave.HARMONICS) < MOST_SHARP_SHARE * all
                && all < LARGEST_RMS_UV * LARGEST_RMS_UV;
    }

    /** Whether the span that has just been fitted is sharp at one moment of each beat, as a spike with its wave is. */
    boolean hidesAPeak(Trace bendsUv2, long end) {
        Arrays.fill(partUv2, 0);
        Arrays.fill(partWeights, 1e-9);
        double sumUv2 = 0;
        double total = 0;
        for (int i = 0; i < phases.length; i++) {
            int part = Math.floorMod((int) Math.floor(phases[i] / (2 * Math.PI) * PARTS), PARTS);
            double weight = weights[i] * weights[i];
            double bendUv2 = weight * bendsUv2.get(end - phases.length + i);
            partUv2[part] += bendUv2;
            partWeights[part] += weight;
            sumUv2 += bendUv2;
            total += weight;
        }
        double sharpestUv2 = 0;
        for (int part = 0; part < PARTS; part++) {
            sharpestUv2 = Math.max(sharpestUv2, partUv2[part] / partWeights[part]);
        }
        return sharpestUv2 - sumUv2 / total > MOST_BEND * powerUv2(1, PulseWave.HARMONICS);
    }

    /** A blink may dwarf the pulse, so a second that has more than the quieter seconds' power counts for less. */
    private void weighDownUpsets() {
        int reach = (int) (gridHz / 2);
        double inverses = 0;
        sumEnergies();
        for (int i = 0; i < weights.length; i++) {
            int from = Math.max(0, Math.min(i - reach, weights.length - 2 * reach));
            weights[i] = 1e-9 + (energies[from + 2 * reach] - energies[from]);
            inverses += 1 / weights[i];
        }
        double usual = weights.length / inverses;
        for (int i = 0; i < weights.length; i++) {
            weights[i] = Math.min(1, usual / weights[i]);
            signalUv[i] *= weights[i];
        }
        sumEnergies();
    }

    private void sumEnergies() {
        double sum = 0;
        for (int i = 0; i < signalUv.length; i++) {
            sum += signalUv[i] * signalUv[i];
            energies[i + 1] = sum;
        }
    }

    private void followPhase() {
        double step = 2 * Math.PI / periodPoints;
        for (int i = 0; i < phases.length; i++) {
            turn.setTurn(-step * i);
            re[i] = signalUv[i] * turn.re;
            im[i] = signalUv[i] * turn.im;
        }
        int reach = (int) (SMOOTHED_BEATS * periodPoints);
        for (int i = 0; i < phases.length; i++) {
            double sumRe = 0;
            double sumIm = 0;
            for (int j = Math.max(0, i - reach); j <= Math.min(phases.length - 1, i + reach); j++) {
                sumRe += (reach + 1 - Math.abs(i - j)) * re[j];
                sumIm += (reach + 1 - Math.abs(i - j)) * im[j];
            }
            phases[i] = step * i + Phasor.angle(sumRe, sumIm);
        }
    }

    private double powerUv2(int first, int last) {
        return Vectors.dot(termsUv, 2 * first - 2, termsUv, 2 * first - 2, 2 * (last + 1 - first)) / 2;
    }

    private double correlation(int lag) {
        int count = signalUv.length - lag;
        double product = energies[count] * (energies[signalUv.length] - energies[lag]);
        return product > 0 ? Vectors.dot(signalUv, 0, signalUv, lag, count) / Math.sqrt(product) : 0;
    }
}
