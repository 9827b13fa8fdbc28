package eegedge.dsp.artifact;

import eegedge.dsp.linear.Vectors;

/** A matched filter for one form of a shape, in the whitened signal. */
final class Template {
    private static final double AFTER_SECONDS = 0.5;

    final Shape shape;

    private final Background background;
    private final int stride;
    private final int lead;
    private final int firstTick;
    private final int length;
    private final double[] weights;
    // These go by phase: the number of samples from the start of the shape to the next tick. Each is made when needed.
    private final double[][] plain;
    private final double[][] whitened;
    private final double[] energies;
    private final boolean[] drawn;
    private final int[] versions;
    private double size;

    Template(Shape shape, Timing timing, Background background) {
        this.shape = shape;
        this.background = background;
        stride = timing.stride();
        lead = timing.samples(Shape.LEAD_SECONDS);
        double riseSeconds = shape.kind == Kind.POP ? 0 : 3 * shape.widthSeconds;
        firstTick = Math.max(0, (lead - timing.samples(riseSeconds)) / stride - 1);
        length = timing.ticks(Shape.LEAD_SECONDS + AFTER_SECONDS) - firstTick;
        weights = shape.terms.stream().mapToDouble(Shape.Term::mean).toArray();
        plain = new double[stride][Background.ORDER + length];
        whitened = new double[stride][length];
        energies = new double[stride];
        drawn = new boolean[stride];
        versions = new int[stride];
    }

    /** Only before the first match. */
    void addWeight(int term, double weight) {
        weights[term] += weight;
    }

    /**
     * Tries the template with its time 0 at a sample, on the ticks up to the newest.
     *
     * @return the fitted size in standard errors, without its sign
     */
    double match(Trace white, long at, long newestTick) {
        long start = at - lead;
        long startTick = -Math.floorDiv(-start, stride);
        int phase = (int) (startTick * stride - start);
        if (!drawn[phase] || versions[phase] != background.version()) {
            prepare(phase);
        }
        double[] taps = whitened[phase];
        long first = startTick + firstTick;
        int count = (int) Math.max(0, Math.min(length, newestTick + 1 - first));
        double energy = count == length ? energies[phase] : energy(taps, count);
        double product = white.dot(first, taps, count);
        size = product / energy;
        return Math.abs(product) / Math.sqrt(energy);
    }

    /** The signed height that the latest match found. */
    double size() {
        return size;
    }

    private void prepare(int phase) {
        for (int i = 0; !drawn[phase] && i < length; i++) {
            plain[phase][Background.ORDER + i] =
                    shape.sum(shape.seen, (long) (firstTick + i) * stride + phase, weights);
        }
        drawn[phase] = true;
        versions[phase] = background.version();
        for (int i = 0; i < length; i++) {
            whitened[phase][i] = background.whiten(plain[phase], i);
        }
        energies[phase] = energy(whitened[phase], length);
    }

    private static double energy(double[] taps, int count) {
        return Double.MIN_NORMAL + Vectors.dot(taps, 0, taps, 0, count);
    }
}
