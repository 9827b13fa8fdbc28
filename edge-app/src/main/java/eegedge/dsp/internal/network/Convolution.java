package eegedge.dsp.internal.network;

/**
 * A layer over the latest steps of a signal, which is zero before its first. Each step is multiplied once, into the
 * sums of all the outputs that will see it. That makes the loops long, and a short one runs mostly as scalar code.
 */
final class Convolution {
    private final Layer spread;
    private final float[] biases;
    private final float[] sums;

    /** Takes a layer from {@link Layer#spread}. */
    Convolution(Layer spread, float[] biases) {
        this.spread = spread;
        this.biases = biases;
        sums = new float[spread.outputs()];
        reset();
    }

    void reset() {
        for (int at = 0; at < sums.length; at += biases.length) {
            System.arraycopy(biases, 0, sums, at, biases.length);
        }
    }

    void next(float[] step, float[] out, Layer.Scratch scratch) {
        spread.add(step, sums, scratch);
        int width = biases.length;
        System.arraycopy(sums, 0, out, 0, width);
        System.arraycopy(sums, width, sums, 0, sums.length - width);
        System.arraycopy(biases, 0, sums, sums.length - width, width);
    }
}
