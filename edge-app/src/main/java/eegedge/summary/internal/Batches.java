package eegedge.summary.internal;

import eegedge.dsp.linear.Vectors;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;

/**
 * The sums of a row a second in fixed memory, and a 95% interval for any smooth ratio of those sums.
 *
 * <p>The model is a series whose neighbours are alike, since windows overlap and rhythms wax and wane, but whose spectrum is
 * flat below about 0.1 Hz. The rows are summed in batches, which double in length whenever all are full. The variance is the mean
 * power of the batches' influences at the slowest few cosines (Lazarus, Lewis, Stock and Watson 2018). One change, such as
 * closing the eyes, fills only the first few of them.
 */
final class Batches {
    private static final int BATCHES = 40;
    private static final int FEWEST_COSINES = 3;

    /** Student's t for 95%, for 3 to 12 cosines. */
    private static final double[] STUDENT = {3.182, 2.776, 2.571, 2.447, 2.365, 2.306, 2.262, 2.228, 2.201, 2.179};

    /** A figure needs this many windows' lengths, and each cosine needs the second number. */
    private static final double FEWEST_WINDOWS = 5;

    private static final double WINDOWS_PER_COSINE = 3;

    /** A rhythm's memory, which takes some power from the faster cosines. */
    private static final double MEMORY_SECONDS = 3;

    /** By how much of itself a batch is raised to find its influence. */
    private static final double NUDGE = 0.01;

    private final double[][] sums;
    private final double windowSeconds;
    private long firstSecond;
    private int batchSeconds = 1;
    private int batches;

    Batches(int width, double windowSeconds) {
        sums = new double[BATCHES][width];
        this.windowSeconds = windowSeconds;
    }

    /** With fewer usable rows than this there is no estimate. */
    static int fewestRows(double windowSeconds) {
        return (int) (FEWEST_WINDOWS * windowSeconds);
    }

    void clear() {
        for (int batch = 0; batch < batches; batch++) {
            Arrays.fill(sums[batch], 0);
        }
        batchSeconds = 1;
        batches = 0;
    }

    /** The sums to which this second's row is to be added. Seconds never go back. */
    double[] at(long second) {
        firstSecond = batches == 0 ? second : firstSecond;
        for (; second - firstSecond >= (long) BATCHES * batchSeconds; batchSeconds *= 2) {
            for (int batch = 1; batch < BATCHES; batch++) {
                Vectors.addScaled(sums[batch / 2], 1, sums[batch], sums[batch].length);
                Arrays.fill(sums[batch], 0);
            }
        }
        batches = (int) ((second - firstSecond) / batchSeconds) + 1;
        return sums[batches - 1];
    }

    long firstSecond() {
        return firstSecond;
    }

    int batchSeconds() {
        return batchSeconds;
    }

    /** One column, batch by batch. */
    double[] course(int column) {
        return Arrays.stream(sums, 0, batches).mapToDouble(sum -> sum[column]).toArray();
    }

    double total(int column) {
        double total = 0;
        for (int batch = 0; batch < batches; batch++) {
            total += sums[batch][column];
        }
        return total;
    }

    double[] total() {
        double[] total = new double[sums[0].length];
        for (int batch = 0; batch < batches; batch++) {
            Vectors.addScaled(total, 1, sums[batch], total.length);
        }
        return total;
    }

    /** Takes a function that scaling the sums leaves unchanged, and the column that counts the rows behind it. */
    Estimate estimate(ToDoubleFunction<double[]> ofSums, int counting) {
        double[] total = total();
        double whole = ofSums.applyAsDouble(total);
        double[] influences = new double[batches];
        double[] nudged = new double[total.length];
        int count = 0;
        for (int batch = 0; batch < batches; batch++) {
            if (sums[batch][counting] > 0) {
                System.arraycopy(total, 0, nudged, 0, total.length);
                Vectors.addScaled(nudged, NUDGE, sums[batch], total.length);
                influences[count++] = (ofSums.applyAsDouble(nudged) - whole) / NUDGE;
            }
        }
        if (count <= FEWEST_COSINES) {
            return Estimate.none(WhyNot.TOO_SHORT);
        }
        double afforded = Math.min(total[counting] / windowSeconds / WINDOWS_PER_COSINE, 0.6 * count);
        int cosines = (int) Math.max(FEWEST_COSINES, Math.min(FEWEST_COSINES + STUDENT.length - 1, afforded));
        double variance = 0;
        for (int cosine = 1; cosine <= cosines; cosine++) {
            double projection = project(influences, count, cosine);
            variance += 2 * projection * projection / cosines;
        }
        variance *= 1 + MEMORY_SECONDS * cosines / total[counting];
        return Estimate.around(whole, STUDENT[cosines - FEWEST_COSINES] * Math.sqrt(variance));
    }

    /** Onto a cosine of so many half turns, each of whose values follows from the two before. */
    private static double project(double[] values, int count, int halfTurns) {
        double wave = StrictMath.cos(Math.PI * halfTurns / count / 2);
        double before = wave;
        double twiceCosine = 4 * wave * wave - 2;
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += values[i] * wave;
            double next = twiceCosine * wave - before;
            before = wave;
            wave = next;
        }
        return sum;
    }
}
