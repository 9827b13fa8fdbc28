package eegedge.dsp.artifact;

import java.util.Arrays;

/** A transient that is being fitted. Reused. */
final class Transient {
    Shape shape;
    /** The sample at which its tables start. */
    long start;
    /** The height that its prior is scaled by. */
    double size;
    /** Whether no other transient is near enough to confuse its shape. */
    boolean alone;
    /** The prior: the terms' usual weights and their inverse covariance, as shares of the main term's weight. */
    final double[] means;

    final double[][] precision;
    /** How many blinks the form had learned when it gave the prior. */
    int formVersion;

    final double[] weights;
    /** The weights that the output has reached. It glides from these to the newest, so that no seam shows. */
    private final double[] shownWeights;

    private long shownUntil;

    Transient(Shape largest) {
        shape = largest;
        means = new double[largest.termCount];
        precision = new double[largest.termCount][largest.termCount];
        weights = new double[largest.termCount];
        shownWeights = new double[largest.termCount];
    }

    void begin(Candidate candidate, long startSample) {
        shape = candidate.shape;
        start = startSample;
        size = candidate.size;
        alone = true;
        shownUntil = startSample;
        Arrays.fill(shownWeights, 0);
        for (int term = 0; term < shape.termCount; term++) {
            Shape.Term prior = shape.terms.get(term);
            means[term] = prior.mean();
            Arrays.fill(precision[term], 0);
            precision[term][term] = term == 0 ? 0 : 1 / (prior.spread() * prior.spread());
            weights[term] = size * prior.mean();
        }
    }

    /** Its value as the fit sees it. */
    double seenAt(long sample) {
        return shape.sum(shape.seen, sample - start, weights);
    }

    /** The same, had it kept the usual shape. */
    double rigidAt(long sample) {
        return size * shape.sum(shape.seen, sample - start, means);
    }

    /** Adds it to the artifact from the oldest open sample on, as far as it is not there yet. */
    void show(Trace artifact, long oldestOpen, int glideSamples, long until) {
        for (long sample = Math.max(oldestOpen, shownUntil); sample < until; sample++) {
            double value = shape.sum(shape.removed, sample - start, weights);
            if (sample < oldestOpen + glideSamples) {
                double before = shape.sum(shape.removed, sample - start, shownWeights);
                value = before + (value - before) * (sample + 1 - oldestOpen) / glideSamples;
            }
            artifact.add(sample, value);
        }
        shownUntil = Math.max(shownUntil, until);
        System.arraycopy(weights, 0, shownWeights, 0, shape.termCount);
    }
}
