package eegedge.feature;

import eegedge.dsp.artifact.Ramp;
import eegedge.dsp.spectrum.Welch;
import java.util.Arrays;

/**
 * How much of each band of one channel's window may be artifact, whether left in or taken out.
 *
 * <p>Each source of error adds the least power that the band must have to bear it. The factors were set on resting
 * EEG with known artifacts added, so that a band that has this power is within 3 dB of the truth. A band is credited
 * with no more than its usual power, since the excess may be the artifact itself.
 */
final class BandErrors {
    private static final Band[] BANDS = Band.values();
    /** For the stages' doubt in the band itself. A correction costs slow EEG, which it cannot tell from the artifact. */
    private static final double[] OF_DOUBT = {5, 0.3, 0.05, 0.2, 1.2};
    /** The same for a correction that no other channel has checked. With a few channels it lies between the two. */
    private static final double[] OF_DOUBT_ALONE = {7.2, 2.2, 1.45, 2, 2.2};
    /** For the doubt in delta. The larger a slow artifact is, the more of the faster EEG beneath it goes with it. */
    private static final double[] OF_SLOW_DOUBT = {0, 0.2, 0.0033, 0.002, 0};
    /** For a band's power beyond its usual one, up to the doubt. That may be what a correction has left. */
    private static final double[] OF_EXCESS = {2, 3, 0.25, 4, 0};
    /** For the doubt in the gamma band, which is muscle. Some of a muscle's slow part is always missed. */
    private static final double[] OF_DOUBTED_MUSCLE = {4, 0.45, 0.04, 0, 0};
    /** For the geometric mean of that and of the gamma that is left, which together show how much muscle remains. */
    private static final double[] OF_REMAINING_MUSCLE = {3, 0.6, 0.75, 3.2, 0};
    /** For delta: the same mean, with the muscle of the last windows. The stages lose a muscle that grows faint. */
    private static final double OF_FADING_MUSCLE = 5;

    private static final int FADING_WINDOWS = 5;
    /** A fading muscle that needs under this share of delta's power is gone. */
    private static final double FADED_SHARE = 0.25;

    /** For the power of a gait below 4 Hz, whose harmonics reach into the other bands. */
    private static final double[] OF_GAIT = {10, 3, 0.3, 0.02, 0.005};
    /** Steps differ most in their overtones, so what a mean step leaves reaches this much further than a gait. */
    private static final double OF_UNEVEN_STEPS = 3;

    /** For the power of muscle in the gamma band, whose spectrum is about level. */
    private static final double[] OF_MUSCLE = {6, 1, 0.8, 2, 3};

    /** For what is left in. A narrow band varies more from window to window, and so needs more room. */
    private static final double[] OF_LEFT_IN = {9, 8, 5, 5, 4};

    /** A muscle also moves the electrode slowly, which one channel cannot tell from the brain. */
    private static final double[] OF_MUSCLE_ALONE = {30, 0.3, 0.3, 0, 0};

    /** Two channels mostly share their artifact, and cannot check each other. From seven on, one more adds little. */
    private static final int UNCHECKED_CHANNELS = 2;

    private static final int CHECKED_CHANNELS = 7;

    /** A band's usual power is the geometric mean of about so many windows. */
    private static final int USUAL_WINDOWS = 10;

    private final double[] neededUv2 = new double[BANDS.length];
    private final double[] powersUv2 = new double[BANDS.length];
    private final double[] logUsual = new double[BANDS.length];
    private final double[] bearingUv2 = new double[BANDS.length];
    private double recentMuscleUv2;
    private int soundChannels;
    private int windows;

    static boolean isUnchecked(int soundChannels) {
        return soundChannels <= UNCHECKED_CHANNELS;
    }

    /** The sound channels are those of the head that show EEG in this window. */
    void start(Welch welch, double[] spectrum, int soundChannels) {
        this.soundChannels = soundChannels;
        windows = Math.min(windows + 1, USUAL_WINDOWS);
        recentMuscleUv2 -= recentMuscleUv2 / FADING_WINDOWS;
        for (int band = 0; band < BANDS.length; band++) {
            neededUv2[band] = 0;
            powersUv2[band] = welch.bandPower(spectrum, BANDS[band].lowHz, BANDS[band].highHz);
            logUsual[band] += (StrictMath.log(powersUv2[band] + 1e-9) - logUsual[band]) / windows;
            bearingUv2[band] = Math.min(powersUv2[band], StrictMath.exp(logUsual[band]));
        }
    }

    @SuppressWarnings("EnumOrdinal") // An EnumMap would box every value.
    double powerUv2(Band band) {
        return powersUv2[band.ordinal()];
    }

    /** A spike has gamma too, but only a muscle goes on. */
    void addTakenOut(Welch welch, double[] spectrum, boolean muscle) {
        double muscleUv2 = welch.bandPower(spectrum, Band.GAMMA.lowHz, Band.GAMMA.highHz);
        recentMuscleUv2 += muscle ? muscleUv2 / FADING_WINDOWS : 0;
        double remainingUv2 = Math.sqrt(muscleUv2 * powerUv2(Band.GAMMA));
        double unchecked = Ramp.between(CHECKED_CHANNELS, UNCHECKED_CHANNELS, soundChannels);
        double slowUv2 = welch.bandPower(spectrum, Band.DELTA.lowHz, Band.DELTA.highHz);
        for (int band = 0; band < BANDS.length; band++) {
            double doubtUv2 = welch.bandPower(spectrum, BANDS[band].lowHz, BANDS[band].highHz);
            neededUv2[band] += (OF_DOUBT[band] + unchecked * (OF_DOUBT_ALONE[band] - OF_DOUBT[band])) * doubtUv2
                    + OF_SLOW_DOUBT[band] * slowUv2
                    + OF_EXCESS[band] * Math.min(doubtUv2, powersUv2[band] - bearingUv2[band])
                    + (OF_DOUBTED_MUSCLE[band] + (soundChannels < 2 ? OF_MUSCLE_ALONE[band] : 0)) * muscleUv2
                    + OF_REMAINING_MUSCLE[band] * remainingUv2;
        }
    }

    void addLeftIn(Welch welch, double[] spectrum) {
        for (int band = 0; band < BANDS.length; band++) {
            neededUv2[band] += OF_LEFT_IN[band] * welch.bandPower(spectrum, BANDS[band].lowHz, BANDS[band].highHz);
        }
    }

    void addGait(double slowUv2) {
        for (int band = 0; band < BANDS.length; band++) {
            neededUv2[band] += OF_GAIT[band] * slowUv2;
        }
    }

    /** Where the mean step was taken out, all of delta may be what is left of the steps. */
    void addRestOfGait() {
        addGait(OF_UNEVEN_STEPS * powerUv2(Band.DELTA));
    }

    void addMuscle(double gammaUv2) {
        for (int band = 0; band < BANDS.length; band++) {
            neededUv2[band] += OF_MUSCLE[band] * gammaUv2;
        }
    }

    /** Says whether a muscle that was taken out a moment ago still counts. */
    boolean addFadingMuscle() {
        double slowUv2 = OF_FADING_MUSCLE * Math.sqrt(recentMuscleUv2 * powerUv2(Band.GAMMA));
        boolean counts = slowUv2 > FADED_SHARE * bearingUv2[0];
        neededUv2[0] += counts ? slowUv2 : 0;
        return counts;
    }

    void addSlowEyes(double deltaUv2) {
        neededUv2[0] += OF_LEFT_IN[0] * deltaUv2;
    }

    void spoilAll() {
        Arrays.fill(neededUv2, Double.POSITIVE_INFINITY);
    }

    /** Whether the sum of the bands from one to another may be over 3 dB wrong. */
    boolean spoils(Band from, Band to) {
        return strain(from, to) > 1;
    }

    @SuppressWarnings("EnumOrdinal")
    private double strain(Band from, Band to) {
        double needed = 0;
        double power = 0;
        for (int band = from.ordinal(); band <= to.ordinal(); band++) {
            needed += neededUv2[band];
            power += bearingUv2[band];
        }
        return needed > 0 ? needed / power : 0;
    }

    /** The errors of alpha and of the total can add up in their ratio, so together they must be bearable. */
    boolean spoilsAlphasShare() {
        return strain(Band.ALPHA, Band.ALPHA) + strain(Band.DELTA, Band.GAMMA) > 1;
    }
}
