package eegedge.dsp.linear;

/** Loops over the first {@code count} places of arrays, in forms that the JIT compiler makes fast. */
public final class Vectors {
    private Vectors() {}

    public static double dot(double[] a, double[] b, int count) {
        double even = 0;
        double odd = 0;
        for (int i = 0; i < count - 1; i += 2) {
            even += a[i] * b[i];
            odd += a[i + 1] * b[i + 1];
        }
        return even + odd + (count % 2 == 1 ? a[count - 1] * b[count - 1] : 0);
    }

    /** Adds factor times the source to the target. */
    public static void addScaled(double[] target, double factor, double[] source, int count) {
        for (int i = 0; i < count; i++) {
            target[i] += factor * source[i];
        }
    }

    public static void scale(double[] target, double factor, int count) {
        for (int i = 0; i < count; i++) {
            target[i] *= factor;
        }
    }
}
