package eegedge.dsp.artifact;

/** The sign, height and width of this wearer's recent blinks on this channel. */
final class BlinkHabits {
    private static final int REMEMBERED = 24;
    private static final double MEMORY_SECONDS = 40;
    /** Standard deviations of the logarithm, between two blinks of one person. */
    private static final double SIZE_SPREAD = 0.4;

    private static final double WIDTH_SPREAD = 0.5;
    /** Matches this close may be one wave seen twice, which must not vouch for itself. */
    private static final double SAME_WAVE_SECONDS = 0.4;

    private final double memorySamples;
    private final int sameWaveSamples;
    private final long[] samples = new long[REMEMBERED];
    private final double[] signs = new double[REMEMBERED];
    private final double[] logSizes = new double[REMEMBERED];
    private final double[] logWidths = new double[REMEMBERED];
    private final double[] beliefs = new double[REMEMBERED];
    private int newest;

    BlinkHabits(Timing timing) {
        memorySamples = MEMORY_SECONDS * timing.rateHz();
        sameWaveSamples = timing.samples(SAME_WAVE_SECONDS);
    }

    /** 1 if no recent blink was like this one, falling towards 0 the more were. */
    double novelty(Candidate blink) {
        double logSize = StrictMath.log(Math.abs(blink.size));
        double logWidth = StrictMath.log(blink.shape.widthSeconds);
        double sum = 0;

        for (int i = 0; i < REMEMBERED; i++) {
            long age = Math.abs(blink.at - samples[i]);
            if (signs[i] * blink.size > 0 && age > sameWaveSamples) {
                double size = (logSize - logSizes[i]) / SIZE_SPREAD;
                double width = (logWidth - logWidths[i]) / WIDTH_SPREAD;
                sum += beliefs[i] * StrictMath.exp(-(size * size + width * width) / 2 - age / memorySamples);
            }
        }

        return 1 / (1 + sum);
    }

    /** @param belief from 0 to 1; doubtful blinks count too, or a wearer with only faint ones would never be known */
    void remember(Candidate blink, double belief) {
        if (Math.abs(blink.at - samples[newest]) > sameWaveSamples || beliefs[newest] > 0.9) {
            newest = (newest + 1) % REMEMBERED;
        } else if (belief < beliefs[newest]) {
            return;
        }
        samples[newest] = blink.at;
        signs[newest] = Math.signum(blink.size);
        logSizes[newest] = StrictMath.log(Math.abs(blink.size));
        logWidths[newest] = StrictMath.log(blink.shape.widthSeconds);
        beliefs[newest] = belief;
    }

    /** Keeps the ages right when the count of samples goes back to 0 from this one. */
    void rebase(long sample) {
        for (int i = 0; i < REMEMBERED; i++) {
            samples[i] -= sample;
        }
    }
}
