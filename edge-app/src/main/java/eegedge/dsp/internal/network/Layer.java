package eegedge.dsp.internal.network;

import java.io.IOException;
import java.nio.ByteBuffer;

/**
 * A matrix of 16-bit weights with its biases, applied to activations in Q10.
 *
 * <p>Activations lie within ±16. Each layer's weights are scaled by a power of two that keeps every sum within 32
 * bits for any such input, which is checked on loading. Results are rounded to Q10. Inputs that are zero are skipped.
 */
final class Layer {
    static final int FRACTION_BITS = 10;
    static final int ONE = 1 << FRACTION_BITS;
    static final int MOST = 16 * ONE;

    final int inputs;
    final int outputs;
    private final int shift;
    /** As wide as the sums, since the compiler makes no vector code of mixed widths. */
    private final int[][] weightsByInput;

    private final int[] biases;

    /** Work space for one thread. The layers themselves never change, so all channels share them. */
    static final class Scratch {
        private static final int WIDEST = 512;

        private final int[] active = new int[WIDEST];
        private final int[] values = new int[WIDEST];
    }

    Layer(WeightsFile file, String name, int inputs, int outputs) throws IOException {
        this.inputs = inputs;
        this.outputs = outputs;
        ByteBuffer record = file.matrix(name, inputs, outputs);
        shift = record.getInt();
        weightsByInput = new int[inputs][outputs];
        biases = new int[outputs];
        long[] largestSums = new long[outputs];
        for (int[] weights : weightsByInput) {
            for (int output = 0; output < outputs; output++) {
                weights[output] = record.getShort();
                largestSums[output] += Math.abs(weights[output]) * (long) MOST;
            }
        }
        for (int output = 0; output < outputs; output++) {
            long bias = record.getInt() + (1L << (shift - 1));
            if (largestSums[output] + Math.abs(bias) > Integer.MAX_VALUE) {
                throw new IOException("the sums of its layer " + name + " could overflow");
            }
            biases[output] = (int) bias;
        }
    }

    /** The two arrays must differ. */
    void apply(int[] in, int[] out, Scratch scratch) {
        int[] active = scratch.active;
        int[] values = scratch.values;
        int count = 0;
        for (int i = 0; i < inputs; i++) {
            int value = in[i];
            active[count] = i;
            values[count] = value;
            count += (value | -value) >>> 31;
        }
        // Zeros fill the last group of four.
        values[count] = 0;
        values[count + 1] = 0;
        values[count + 2] = 0;
        active[count] = 0;
        active[count + 1] = 0;
        active[count + 2] = 0;
        System.arraycopy(biases, 0, out, 0, outputs);
        for (int first = 0; first < count; first += 4) {
            addFour(out, active, values, first);
        }
        for (int j = 0; j < outputs; j++) {
            out[j] >>= shift;
        }
    }

    private void addFour(int[] sums, int[] active, int[] values, int first) {
        int[] ofA = weightsByInput[active[first]];
        int[] ofB = weightsByInput[active[first + 1]];
        int[] ofC = weightsByInput[active[first + 2]];
        int[] ofD = weightsByInput[active[first + 3]];
        int a = values[first];
        int b = values[first + 1];
        int c = values[first + 2];
        int d = values[first + 3];
        for (int j = 0; j < ofA.length; j++) {
            sums[j] += a * ofA[j] + b * ofB[j] + c * ofC[j] + d * ofD[j];
        }
    }
}
