package eegedge.summary.internal;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;

/**
 * The mean of a series of rows in fixed memory, and a 95% interval for any smooth function of that mean.
 *
 * <p>The model is a series whose neighbours are alike, since windows overlap and rhythms wax and wane, but whose long
 * stretches are nearly independent. The rows are summed in batches, which double in length whenever all are full. The
 * interval is a jackknife's that leaves out each of a few long stretches in turn, weighted for their unequal lengths.
 */
final class Batches {
    private static final int BATCHES = 40;
    private static final int FEWEST_STRETCHES = 4;
    /** Student's t for 95%, for 4 to 8 stretches. More would be shorter, and so less independent. */
    private static final double[] STUDENT = {3.182, 2.776, 2.571, 2.447, 2.365};
    /** A stretch spans at least this many windows' lengths. */
    private static final double STRETCH_WINDOWS = 5;

    /**
     * Neighbouring stretches still share a memory of about 3 s at either end, which hides this many seconds' worth of
     * each one's variance from the jackknife.
     */
    private static final double SHARED_SECONDS = 6;

    private final double[][] sums;
    private final double windowSeconds;
    private int batchRows = 1;
    private int rows;

    /** There is a row a second, each from a window of this length. */
    Batches(int width, double windowSeconds) {
        sums = new double[BATCHES][width];
        this.windowSeconds = windowSeconds;
    }

    /** With fewer rows than this there is no estimate. */
    static int fewestRows(double windowSeconds) {
        return (int) (STRETCH_WINDOWS * windowSeconds);
    }

    int rows() {
        return rows;
    }

    boolean isEnough() {
        return rows >= fewestRows(windowSeconds);
    }

    void clear() {
        for (int batch = 0; batch * batchRows < rows; batch++) {
            Arrays.fill(sums[batch], 0);
        }
        batchRows = 1;
        rows = 0;
    }

    /** Takes a row from the start of the array. */
    void add(double[] row) {
        addTo(nextBatch(), row, 1);
    }

    void add(double value) {
        nextBatch()[0] += value;
    }

    void add(double first, double second) {
        double[] batch = nextBatch();
        batch[0] += first;
        batch[1] += second;
    }

    double[] mean() {
        return meanWithout(0, 0);
    }

    Estimate estimate(ToDoubleFunction<double[]> ofMean) {
        if (!isEnough()) {
            return Estimate.NONE;
        }
        int batches = (rows + batchRows - 1) / batchRows;
        int stretches = Math.max(
                FEWEST_STRETCHES, Math.min(FEWEST_STRETCHES + STUDENT.length - 1, rows / fewestRows(windowSeconds)));
        double whole = ofMean.applyAsDouble(mean());
        double[] shares = new double[stretches];
        double[] influences = new double[stretches];
        double centre = 0;
        for (int i = 0; i < stretches; i++) {
            int from = i * batches / stretches;
            int to = (i + 1) * batches / stretches;
            shares[i] = (double) rowsIn(from, to) / rows;
            influences[i] = (1 / shares[i] - 1) * (whole - ofMean.applyAsDouble(meanWithout(from, to)));
            centre += shares[i] * influences[i];
        }
        double variance = 0;
        for (int i = 0; i < stretches; i++) {
            variance += (influences[i] - centre) * (influences[i] - centre) / (1 / shares[i] - 1) / stretches;
        }
        variance *= 1 + SHARED_SECONDS / Math.max(fewestRows(windowSeconds), (double) rows / stretches);
        return Estimate.around(whole, STUDENT[stretches - FEWEST_STRETCHES] * Math.sqrt(variance));
    }

    private double[] nextBatch() {
        if (rows == BATCHES * batchRows) {
            for (int batch = 1; batch < BATCHES; batch++) {
                addTo(sums[batch / 2], sums[batch], 1);
                Arrays.fill(sums[batch], 0);
            }
            batchRows *= 2;
        }
        return sums[rows++ / batchRows];
    }

    private int rowsIn(int fromBatch, int toBatch) {
        return Math.min(rows, toBatch * batchRows) - fromBatch * batchRows;
    }

    private double[] meanWithout(int fromBatch, int toBatch) {
        double[] mean = new double[sums[0].length];
        for (int batch = 0; batch < BATCHES; batch++) {
            if (batch < fromBatch || batch >= toBatch) {
                addTo(mean, sums[batch], 1.0 / (rows - rowsIn(fromBatch, toBatch)));
            }
        }
        return mean;
    }

    private static void addTo(double[] sum, double[] row, double weight) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += weight * row[i];
        }
    }
}
