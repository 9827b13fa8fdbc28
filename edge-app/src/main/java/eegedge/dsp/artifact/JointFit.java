package eegedge.dsp.artifact;

import eegedge.dsp.linear.Vectors;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The most probable weights of a few overlapping transients, given all ticks so far: least squares on the whitened
 * signal, with each transient's prior as a penalty. A new tick costs one row of the normal equations.
 */
final class JointFit {
    private static final int CAPACITY = 4;
    /** How far the fitted height may stray from the matched one, as a share of it. */
    private static final double SIZE_SPREAD = 0.5;

    private final Background background;
    private final int stride;
    private final Transient[] transients = new Transient[CAPACITY];
    private final double[] taps = new double[Background.ORDER + 1];
    private final double[][] gram;
    private final Cholesky solver;
    private final double[] products;
    private final double[] row;
    private final double[] solution;
    private int count;
    private int unknowns;
    private boolean stale;
    private int backgroundVersion;
    private long nextTick;

    JointFit(Shape largest, Timing timing, Background background) {
        this.background = background;
        stride = timing.stride();
        Arrays.setAll(transients, slot -> new Transient(largest));
        int most = CAPACITY * largest.termCount;
        gram = new double[most][];
        solver = new Cholesky(most);
        Arrays.setAll(gram, i -> new double[i + 1]);

        products = new double[most];
        row = new double[most];
        solution = new double[most];
    }

    int count() {
        return count;
    }

    boolean full() {
        return count == CAPACITY;
    }

    /** In the order in which they were added. */
    Transient get(int slot) {
        return transients[slot];
    }

    /** The blink that came last, which need not have been found last. */
    @Nullable
    Transient latestBlink() {
        Transient latest = null;
        for (int slot = 0; slot < count; slot++) {
            Transient held = transients[slot];
            if (held.shape.kind == Kind.BLINK && (latest == null || held.start > latest.start)) {
                latest = held;
            }
        }
        return latest;
    }

    Transient add(Candidate candidate, long startSample) {
        Transient added = transients[count++];
        added.begin(candidate, startSample);
        stale = true;
        return added;
    }

    /** The caller takes it out of the observed signal. */
    void removeOldest() {
        Transient oldest = transients[0];
        System.arraycopy(transients, 1, transients, 0, CAPACITY - 1);
        transients[CAPACITY - 1] = oldest;
        count--;
        stale = true;
    }

    void clear() {
        count = 0;
    }

    void refine(Trace observed, long newestTick) {
        if (count == 0) {
            return;
        }
        if (stale || backgroundVersion != background.version()) {
            startOver();
        }
        for (; nextTick <= newestTick; nextTick++) {
            addRow(observed, nextTick);
        }
        for (int i = 0; i < unknowns; i++) {
            System.arraycopy(gram[i], 0, solver.lower[i], 0, i + 1);
        }
        System.arraycopy(products, 0, solution, 0, unknowns);
        for (int slot = 0, first = 0; slot < count; first += transients[slot++].shape.termCount) {
            addPrior(transients[slot], first);
        }
        solver.factorize(unknowns);
        solver.solve(solution);
        for (int slot = 0, first = 0; slot < count; first += transients[slot++].shape.termCount) {
            System.arraycopy(solution, first, transients[slot].weights, 0, transients[slot].shape.termCount);
        }
    }

    /** One row of the covariance of the oldest transient's weights, as of the latest fit. */
    void covarianceOfOldest(int term, double[] covariances) {
        solver.inverseRow(term, row);
        System.arraycopy(row, 0, covariances, 0, covariances.length);
    }

    /** Whether {@link #covarianceOfOldest} still describes the transients that are held. */
    boolean solved() {
        return !stale;
    }

    private void startOver() {
        stale = false;
        backgroundVersion = background.version();
        unknowns = 0;
        long start = Long.MAX_VALUE;
        for (int slot = 0; slot < count; slot++) {
            unknowns += transients[slot].shape.termCount;
            start = Math.min(start, transients[slot].start);
        }
        nextTick = Math.floorDiv(start, stride);
        for (int i = 0; i < unknowns; i++) {
            Arrays.fill(gram[i], 0);
            products[i] = 0;
        }
        for (int lag = 0; lag < taps.length; lag++) {
            taps[lag] = background.tap(lag);
        }
    }

    private void addRow(Trace observed, long tick) {
        Arrays.fill(row, 0, unknowns, 0);
        double white = background.whiten(observed, tick);
        for (int slot = 0, first = 0; slot < count; first += transients[slot++].shape.termCount) {
            Shape shape = transients[slot].shape;
            long sample = tick * stride - transients[slot].start;
            for (int lag = 0; lag < taps.length && sample >= 0 && sample < shape.samples; lag++, sample -= stride) {
                int offset = (int) sample * shape.termCount;
                for (int term = 0; term < shape.termCount; term++) {
                    row[first + term] += taps[lag] * shape.seen[offset + term];
                }
            }
        }
        for (int i = 0; i < unknowns; i++) {
            double value = row[i];
            if (value != 0) {
                products[i] += value * white;
                double[] line = gram[i];
                for (int j = 0; j <= i; j++) {
                    line[j] += value * row[j];
                }
            }
        }
    }

    /** Penalises each term's distance from its usual share of the main term. */
    private void addPrior(Transient fitted, int first) {
        double[][] normal = solver.lower;
        double scale = 1 / (fitted.size * fitted.size);
        double sizePrecision = scale / (SIZE_SPREAD * SIZE_SPREAD);
        normal[first][first] += sizePrecision;
        solution[first] += sizePrecision * fitted.size;
        for (int term = 1; term < fitted.shape.termCount; term++) {
            double[] precision = fitted.precision[term];
            for (int other = 1; other <= term; other++) {
                normal[first + term][first + other] += scale * precision[other];
            }
            double pull = scale * Vectors.dot(precision, 1, fitted.means, 1, fitted.shape.termCount - 1);
            normal[first + term][first] -= pull;
            normal[first][first] += pull * fitted.means[term];
        }
    }
}
