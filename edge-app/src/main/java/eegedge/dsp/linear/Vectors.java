package eegedge.dsp.linear;

import java.util.Arrays;

/** Loops over the first {@code count} places of arrays, in forms that the JIT compiler makes fast. */
public final class Vectors {
    private Vectors() {}

    public static double dot(double[] a, double[] b, int count) {
        return dot(a, 0, b, 0, count);
    }

    /** Four sums, since the JVM may not reorder one and would wait for each addition in turn. */
    public static double dot(double[] a, int aFrom, double[] b, int bFrom, int count) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int i = 0;
        for (; i < count - 3; i += 4) {
            first += a[aFrom + i] * b[bFrom + i];
            second += a[aFrom + i + 1] * b[bFrom + i + 1];
            third += a[aFrom + i + 2] * b[bFrom + i + 2];
            fourth += a[aFrom + i + 3] * b[bFrom + i + 3];
        }
        for (; i < count; i++) {
            first += a[aFrom + i] * b[bFrom + i];
        }
        return (first + second) + (third + fourth);
    }

    /** The products of the first so many rows with a vector. Short rows go four at a time, which shares the loop's cost. */
    public static void dots(double[][] rows, int rowCount, double[] vector, int count, double[] out) {
        int row = 0;
        for (; row + 4 <= rowCount; row += 4) {
            double[] ofA = rows[row];
            double[] ofB = rows[row + 1];
            double[] ofC = rows[row + 2];
            double[] ofD = rows[row + 3];
            double a = 0;
            double b = 0;
            double c = 0;
            double d = 0;
            for (int i = 0; i < count; i++) {
                a += ofA[i] * vector[i];
                b += ofB[i] * vector[i];
                c += ofC[i] * vector[i];
                d += ofD[i] * vector[i];
            }
            out[row] = a;
            out[row + 1] = b;
            out[row + 2] = c;
            out[row + 3] = d;
        }
        for (; row < rowCount; row++) {
            out[row] = dot(rows[row], vector, count);
        }
    }

    /** Adds factor times the source to the target. */
    public static void addScaled(double[] target, double factor, double[] source, int count) {
        for (int i = 0; i < count; i++) {
            target[i] += factor * source[i];
        }
    }

    /** Sets the target to the weighted sum of the first so many rows. */
    public static void mix(double[] target, double[] weights, double[][] rows, int rowCount, int count) {
        Arrays.fill(target, 0, count, 0);
        int row = 0;
        for (; row + 4 <= rowCount; row += 4) {
            addFour(target, weights, rows, row, count);
        }
        for (; row < rowCount; row++) {
            addScaled(target, weights[row], rows[row], count);
        }
    }

    private static void addFour(double[] target, double[] weights, double[][] rows, int first, int count) {
        double[] ofA = rows[first];
        double[] ofB = rows[first + 1];
        double[] ofC = rows[first + 2];
        double[] ofD = rows[first + 3];
        double a = weights[first];
        double b = weights[first + 1];
        double c = weights[first + 2];
        double d = weights[first + 3];
        for (int i = 0; i < count; i++) {
            target[i] += (a * ofA[i] + b * ofB[i]) + (c * ofC[i] + d * ofD[i]);
        }
    }

    public static void scale(double[] target, double factor, int count) {
        for (int i = 0; i < count; i++) {
            target[i] *= factor;
        }
    }
}
