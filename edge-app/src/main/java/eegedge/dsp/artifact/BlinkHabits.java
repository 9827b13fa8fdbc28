package eegedge.dsp.artifact;

/** What this wearer's recent blinks looked like on this channel: their sign, height, width and finer shape. */
final class BlinkHabits {
    private static final int REMEMBERED = 16;
    private static final double MEMORY_SECONDS = 40;
    /** Standard deviations of the logarithm, between two blinks of one person. */
    private static final double SIZE_SPREAD = 0.4;

    private static final double WIDTH_SPREAD = 0.5;
    /** The built-in prior weighs as much as this many blinks. */
    private static final double PRIOR_BLINKS = 2;
    /** And its spreads as much as this many, since a spread takes longer to learn. */
    private static final double PRIOR_SPREAD_BLINKS = 8;
    /** Older blinks fade from the learned shape once there are this many. */
    private static final int SHAPE_BLINKS = 20;

    private final double memorySamples;
    private final long[] samples = new long[REMEMBERED];
    private final double[] sizes = new double[REMEMBERED];
    private final double[] widths = new double[REMEMBERED];
    private final double[] beliefs = new double[REMEMBERED];
    private final double[] means;
    private final double[] variances;
    private int next;
    private int learned;

    BlinkHabits(Shape blink, Timing timing) {
        memorySamples = MEMORY_SECONDS * timing.rateHz();
        means = blink.terms.stream().mapToDouble(Shape.Term::mean).toArray();
        variances = blink.terms.stream()
                .mapToDouble(term -> term.spread() * term.spread())
                .toArray();
    }

    /** 1 if no recent blink was like this one, falling towards 0 the more were. */
    double novelty(Candidate blink) {
        double sum = 0;
        for (int i = 0; i < REMEMBERED; i++) {
            if (sizes[i] * blink.size > 0) {
                double size = StrictMath.log(blink.size / sizes[i]) / SIZE_SPREAD;
                double width = StrictMath.log(blink.shape.widthSeconds / widths[i]) / WIDTH_SPREAD;
                double age = Math.abs(blink.at - samples[i]) / memorySamples;
                sum += beliefs[i] * StrictMath.exp(-(size * size + width * width) / 2 - age);
            }
        }
        return 1 / (1 + sum);
    }

    /** @param belief from 0 to 1; doubtful blinks count too, or a wearer with only faint ones would never be known */
    void remember(Candidate blink, double belief) {
        samples[next] = blink.at;
        sizes[next] = blink.size;
        widths[next] = blink.shape.widthSeconds;
        beliefs[next] = belief;
        next = (next + 1) % REMEMBERED;
    }

    /** Keeps the ages right when the count of samples goes back to 0 from this one. */
    void rebase(long sample) {
        for (int i = 0; i < REMEMBERED; i++) {
            samples[i] -= sample;
        }
    }

    void setPrior(Transient blink) {
        System.arraycopy(means, 0, blink.means, 0, means.length);
        System.arraycopy(variances, 0, blink.variances, 0, means.length);
        for (int term = 0; term < means.length; term++) {
            blink.weights[term] = blink.size * means[term];
        }
    }

    /** One step of expectation-maximisation on the prior, from the oldest transient of a finished fit. */
    void learnShape(JointFit fit) {
        Transient blink = fit.get(0);
        double main = blink.weights[0];
        if (!(main / blink.size > 0.5)) {
            return;
        }
        learned = Math.min(learned + 1, SHAPE_BLINKS);
        for (int term = ShapeLibrary.FIRST_HABIT_TERM; term < means.length; term++) {
            double departure = blink.weights[term] / main - means[term];
            double doubt = fit.varianceOfOldest(term) / (main * main);
            means[term] += departure / (learned + PRIOR_BLINKS);
            variances[term] += (departure * departure + doubt - variances[term]) / (learned + PRIOR_SPREAD_BLINKS);
        }
    }
}
