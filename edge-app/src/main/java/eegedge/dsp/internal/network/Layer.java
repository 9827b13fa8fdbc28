package eegedge.dsp.internal.network;

import java.io.DataInputStream;
import java.io.IOException;

/**
 * A matrix of 16-bit weights with its biases, applied to activations in Q10.
 *
 * <p>Activations lie within ±16. Each layer's weights are scaled by a power of two that keeps every sum within 32
 * bits for any such input, which is checked on loading. Results are rounded to Q10. Two sums share one 64-bit word, so
 * that one multiplication serves both, and inputs that are zero are skipped.
 */
final class Layer {
    static final int FRACTION_BITS = 10;
    static final int ONE = 1 << FRACTION_BITS;
    static final int MOST = 16 * ONE;

    /** The quick compiler, which Java calls so, unrolls no loop. The other makes vector code only of a plain one. */
    private static final boolean UNROLLED_BY_HAND =
            System.getProperty("java.vm.info", "").contains("emulated-client");

    final int inputs;
    final int outputs;
    private final int shift;
    private final long[][] pairsByInput;
    private final long[] biasPairs;

    /** Work space for one thread. The layers themselves never change, so all channels share them. */
    static final class Scratch {
        private static final int WIDEST = 512;

        private final long[] sums = new long[WIDEST];
        private final int[] active = new int[WIDEST];
    }

    Layer(DataInputStream file) throws IOException {
        inputs = file.readInt();
        outputs = file.readInt();
        shift = file.readInt();
        if (outputs % 4 != 0) {
            throw new IOException("a layer's outputs must come in fours");
        }
        pairsByInput = new long[inputs][outputs / 2];
        biasPairs = new long[outputs / 2];
        long[] largestSums = new long[outputs];
        for (long[] pairs : pairsByInput) {
            for (int output = 0; output < outputs; output++) {
                long weight = file.readShort();
                pairs[output / 2] += weight << (32 * (output % 2));
                largestSums[output] += Math.abs(weight) * MOST;
            }
        }
        for (int output = 0; output < outputs; output++) {
            long bias = file.readInt() + (1L << (shift - 1));
            biasPairs[output / 2] += bias << (32 * (output % 2));
            if (largestSums[output] + Math.abs(bias) > Integer.MAX_VALUE) {
                throw new IOException("a layer's sums could overflow");
            }
        }
    }

    void apply(int[] in, int[] out, Scratch scratch) {
        long[] sums = scratch.sums;
        int[] active = scratch.active;
        int count = 0;
        for (int i = 0; i < inputs; i++) {
            active[count] = i;
            count += (in[i] | -in[i]) >>> 31;
        }
        int pairs = biasPairs.length;
        System.arraycopy(biasPairs, 0, sums, 0, pairs);
        int done = 0;
        for (; done + 4 <= count; done += 4) {
            addFour(sums, in, active[done], active[done + 1], active[done + 2], active[done + 3]);
        }
        for (; done < count; done++) {
            long[] weights = pairsByInput[active[done]];
            long x = in[active[done]];
            for (int j = 0; j < weights.length; j++) {
                sums[j] += x * weights[j];
            }
        }
        for (int j = 0; j < pairs; j++) {
            int low = (int) sums[j];
            out[2 * j] = low >> shift;
            out[2 * j + 1] = (int) ((sums[j] - low) >> 32) >> shift;
        }
    }

    private void addFour(long[] sums, int[] in, int a, int b, int c, int d) {
        long[] ofA = pairsByInput[a];
        long[] ofB = pairsByInput[b];
        long[] ofC = pairsByInput[c];
        long[] ofD = pairsByInput[d];
        long xA = in[a];
        long xB = in[b];
        long xC = in[c];
        long xD = in[d];
        if (!UNROLLED_BY_HAND) {
            for (int j = 0; j < ofA.length; j++) {
                sums[j] += xA * ofA[j] + xB * ofB[j] + xC * ofC[j] + xD * ofD[j];
            }
            return;
        }
        for (int j = 0; j < ofA.length - 1; j += 2) {
            sums[j] += xA * ofA[j] + xB * ofB[j] + xC * ofC[j] + xD * ofD[j];
            sums[j + 1] += xA * ofA[j + 1] + xB * ofB[j + 1] + xC * ofC[j + 1] + xD * ofD[j + 1];
        }
    }
}
