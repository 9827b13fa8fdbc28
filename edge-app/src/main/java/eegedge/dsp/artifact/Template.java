package eegedge.dsp.artifact;

import java.util.Arrays;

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
    private final Trace plain;
    /** By the number of samples from the start of the shape to the next tick. */
    private final double[][] whitened;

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
        plain = new Trace(Background.ORDER);
        whitened = new double[stride][length];
        versions = new int[stride];
        Arrays.fill(versions, -1);
    }

    void setWeight(int term, double weight) {
        weights[term] = weight;
        Arrays.fill(versions, -1);
    }

    /**
     * Tries the template with its time 0 at a sample, on the ticks up to the newest.
     *
     * @return the fitted size in standard errors, without its sign
     */
    double match(Trace white, long at, long newestTick) {
        long start = at - lead;
        int phase = Math.floorMod(-start, stride);
        double[] taps = whitened(phase);
        long first = (start + phase) / stride + firstTick;
        int count = (int) Math.min(length, newestTick + 1 - first);
        double product = 0;
        double energy = Double.MIN_NORMAL;
        for (int i = 0; i < count; i++) {
            product += taps[i] * white.get(first + i);
            energy += taps[i] * taps[i];
        }
        size = product / energy;
        return Math.abs(product) / Math.sqrt(energy);
    }

    /** The signed height that the latest match found. */
    double size() {
        return size;
    }

    private double[] whitened(int phase) {
        double[] taps = whitened[phase];
        if (versions[phase] != background.version()) {
            versions[phase] = background.version();
            plain.clear();
            for (int i = 0; i < length; i++) {
                plain.set(i, shape.sum(shape.seen, (long) (firstTick + i) * stride + phase, weights));
                taps[i] = background.whiten(plain, i);
            }
        }
        return taps;
    }
}
