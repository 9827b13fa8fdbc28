package eegedge.feature;

import eegedge.frontend.Flags;
import java.util.stream.IntStream;

/**
 * Tells whether one channel's input is EEG, a generator's tone, or neither.
 *
 * <p>The model of EEG is a spectrum of some size that is far from level. An amplifier with nothing on it shows a small
 * or a level one, often under strong mains or drift. The limits lie between the least of the public recordings, asleep
 * and awake, and the most of those without a wearer.
 */
final class Presence {
    private static final double[] EDGES_HZ = {1.5, 4, 8, 13, 20, 30, 44};
    private static final int BANDS = EDGES_HZ.length - 1;
    private static final int LEVEL = BANDS;
    private static final int MAINS = BANDS + 1;
    private static final int DRIFT = BANDS + 2;
    private static final int POOLED_WINDOWS = 5;

    /** The power from 1.5 to 30 Hz that no scalp stays under. */
    private static final double SILENT_UV2 = 2.5;
    /** Under this, mains or drift that dwarfs the signal is enough. */
    private static final double FAINT_UV2 = 6;

    private static final double DWARFING_MAINS_RATIO = 200;
    private static final double DWARFING_DRIFT_UV_PER_SECOND = 100;
    /** Under this, a spectrum must fall. Above it, muscle may be what levels it. */
    private static final double QUIET_UV2 = 30;

    private static final double LEAST_FALL = 3;
    /** White noise's densest band is under this many times its thinnest, nine times in ten. */
    private static final double LEVEL_RATIO = 2.5;
    /** The same, where another channel shows that someone wears the headset. */
    private static final double LEVEL_RATIO_IF_WORN = 1.6;

    /** White noise seldom passes this ratio below 30 Hz, where no amplifier's own low-pass shapes it. */
    private static final double SHAPED_RATIO = 2.6;

    /** Over a longer time, which must have at least the fewer of these windows, noise hardly ever passes a lower one. */
    private static final double LASTING_SHAPE_RATIO = 1.75;

    private static final int LASTING_WINDOWS = 24;
    private static final int FEWEST_LASTING_WINDOWS = 8;

    /** An electrode that has come off soon differs from its own past by more than this in some band. */
    private static final double UNCHANGED_RATIO = 4;

    private static final double STEADY_NOISE_RATIO = 2;
    private static final double PLAINLY_EEG_RATIO = 6;
    /** A poor contact picks up about 1 mV, and only a floating input over ten times that. */
    private static final double POOR_MAINS_UV = 1500;

    private static final double FLOATING_MAINS_UV = 12_000;
    private static final double FLOATING_DRIFT_UV_PER_SECOND = 2000;
    /** Once the verdict is no EEG, each limit is this much harder to pass, so that it does not flap. */
    private static final double HYSTERESIS = 1.4;

    private static final double LEAST_TONE_UV2 = 0.3;
    private static final double TONE_SHARE = 0.8;
    private static final double PURE_TONE_SHARE = 0.997;
    /** A slow wave or a swinging cable can fill the spectrum too, so below this a tone must be steady and hide no EEG. */
    private static final double SLOW_TONE_HZ = 3.5;

    private static final double STEADY_RATIO = 1.3;
    /** What a slow tone spills into the bands from alpha up, through the window and the generator's distortion. */
    private static final double LEAK_SHARE = 2e-5;

    private final int bands;
    /** The logarithms of the latest windows' measures. */
    private final double[][] recent = new double[POOLED_WINDOWS][DRIFT + 1];

    private final double[] pooled = new double[DRIFT + 1];
    private final Trail lasting = new Trail(BANDS, LASTING_WINDOWS);
    private int windows;
    private int next;
    private double lastLineUv2;
    private boolean tone;
    private boolean silent;
    private boolean absent;

    Presence(double rateHz) {
        bands = (int) IntStream.range(0, BANDS)
                .filter(band -> EDGES_HZ[band + 1] <= rateHz / 2)
                .count();
    }

    /** What came before says nothing of what follows. */
    void forget() {
        windows = 0;
        next = 0;
        lasting.clear();
        tone = false;
    }

    void observe(InputSpectrum input) {
        double[] measures = recent[next];
        for (int band = 0; band < bands; band++) {
            measures[band] =
                    log(input.powerUv2(EDGES_HZ[band], EDGES_HZ[band + 1]) / (EDGES_HZ[band + 1] - EDGES_HZ[band]));
        }
        double levelUv2 = input.powerUv2(EDGES_HZ[0], EDGES_HZ[BANDS - 1]);
        measures[LEVEL] = log(levelUv2);
        measures[MAINS] = log(input.mainsUv2());
        measures[DRIFT] = log(input.driftUvPerSecond);
        lasting.add(measures);
        silent = levelUv2 < SILENT_UV2 / 2;
        next = (next + 1) % POOLED_WINDOWS;
        windows = Math.min(windows + 1, POOLED_WINDOWS);
        for (int i = 0; i < pooled.length; i++) {
            double sum = 0;
            for (int window = 0; window < windows; window++) {
                sum += recent[window][i];
            }
            pooled[i] = StrictMath.exp(sum / windows);
        }
        tone = holdsTone(input);
    }

    boolean isPlainlyEeg() {
        return windows > 0 && !absent && !tone && pooled[LEVEL] > FAINT_UV2 && unevenness(bands) > PLAINLY_EEG_RATIO;
    }

    /** Gives TONE, NO_EEG or 0. Without a fresh window, the last verdict stands. */
    int verdict(boolean wornElsewhere) {
        if (windows > 0 && bands > 2) {
            boolean before = absent;
            absent = !tone && (silent || isUnlikeEeg(wornElsewhere, absent ? HYSTERESIS : 1));
            if (absent && !before) {
                lasting.clear();
            }
        }
        return tone ? Flags.TONE : absent ? Flags.NO_EEG : 0;
    }

    private boolean isUnlikeEeg(boolean wornElsewhere, double strictness) {
        double levelUv2 = pooled[LEVEL] / strictness;
        double mainsUv = Math.sqrt(pooled[MAINS]) * strictness;
        boolean dwarfed =
                pooled[MAINS] > DWARFING_MAINS_RATIO * levelUv2 || pooled[DRIFT] > DWARFING_DRIFT_UV_PER_SECOND;
        if (levelUv2 < (dwarfed ? FAINT_UV2 : SILENT_UV2)
                || mainsUv > FLOATING_MAINS_UV
                || pooled[DRIFT] > FLOATING_DRIFT_UV_PER_SECOND) {
            return true;
        }
        if (bands < BANDS - 1) {
            return false;
        }
        double fall = Math.max(pooled[0], Math.max(pooled[1], pooled[2])) / pooled[BANDS - 2] / strictness;
        // On a head that is known to be there, a quiet spectrum need not fall if it has any shape that noise lacks.
        boolean shaped = wornElsewhere && (unevenness(BANDS - 1) > strictness * SHAPED_RATIO || keepsAShape());
        boolean mustFall = (levelUv2 < QUIET_UV2 && !shaped) || mainsUv > POOR_MAINS_UV;
        return (mustFall && fall < LEAST_FALL)
                || (windows >= POOLED_WINDOWS / 2
                        && (absent || isSteady())
                        && unevenness(bands) < strictness * (wornElsewhere ? LEVEL_RATIO_IF_WORN : LEVEL_RATIO));
    }

    /** Muscle tone levels a quiet forehead's spectrum, but not to the last degree, which shows in the long run. */
    private boolean keepsAShape() {
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        double fall = 0;
        for (int band = 0; band < bands; band++) {
            least = Math.min(least, lasting.means[band]);
            most = Math.max(most, lasting.means[band]);
            fall = Math.max(fall, lasting.means[band] - log(pooled[band]));
        }
        double chance = Math.sqrt((double) LASTING_WINDOWS / Math.max(1, lasting.count()));
        return lasting.count() >= FEWEST_LASTING_WINDOWS
                && most - least > chance * StrictMath.log(LASTING_SHAPE_RATIO)
                && fall < StrictMath.log(UNCHANGED_RATIO);
    }

    /** Noise keeps its level, and the muscles that can level a spectrum too come and go. */
    private boolean isSteady() {
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (int window = 0; window < windows; window++) {
            least = Math.min(least, recent[window][LEVEL]);
            most = Math.max(most, recent[window][LEVEL]);
        }
        return most - least < StrictMath.log(STEADY_NOISE_RATIO);
    }

    private double unevenness(int lowestBands) {
        double densest = 0;
        double thinnest = Double.POSITIVE_INFINITY;
        for (int band = 0; band < lowestBands; band++) {
            densest = Math.max(densest, pooled[band]);
            thinnest = Math.min(thinnest, pooled[band]);
        }
        return densest / thinnest;
    }

    /** One line holds nearly all the power, and what is left is too little to be EEG. */
    private boolean holdsTone(InputSpectrum input) {
        double hz = input.peakHz(Band.DELTA.lowHz, Band.GAMMA.highHz);
        double topHz = Band.GAMMA.highHz + InputSpectrum.LINE_HALF_WIDTH_HZ;
        double lineUv2 = input.powerUv2(
                Math.max(0, hz - InputSpectrum.LINE_HALF_WIDTH_HZ), hz + InputSpectrum.LINE_HALF_WIDTH_HZ);
        double allUv2 = input.powerUv2(0, topHz);
        boolean steady = lineUv2 < STEADY_RATIO * lastLineUv2 && lastLineUv2 < STEADY_RATIO * lineUv2;
        lastLineUv2 = lineUv2;
        double share = lineUv2 / allUv2;
        boolean alone = share > PURE_TONE_SHARE || (share > TONE_SHARE && allUv2 - lineUv2 < SILENT_UV2);
        return lineUv2 > LEAST_TONE_UV2
                && alone
                && (hz >= SLOW_TONE_HZ
                        || (steady
                                && share > PURE_TONE_SHARE
                                && input.powerUv2(Band.ALPHA.lowHz, topHz) < SILENT_UV2 + LEAK_SHARE * lineUv2));
    }

    private static double log(double value) {
        return StrictMath.log(value + 1e-9);
    }
}
