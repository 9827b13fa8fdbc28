package eegedge.dsp.internal.network;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A matrix of 16-bit weights with its biases. It works in single precision, in which both x86 and ARM multiply four
 * numbers at once, and which Java rounds alike on every processor. Inputs that are zero are skipped.
 */
final class Layer {
    /** The network was trained with its activations cut off here. */
    static final float MOST = 16;

    /** In the file, a bias has so many more bits after the point than a weight. */
    private static final int BIAS_BITS = 10;

    private static final int WIDEST = 160;
    private static final int[] IN_ORDER = IntStream.range(0, WIDEST).toArray();

    final float[] biases;
    private final boolean dense;
    private final float[][] weightsByInput;

    /** Work space for one thread. The layers themselves never change, so all channels share them. */
    static final class Scratch {
        private final float[] values = new float[WIDEST + 3];
        private final int[] places = new int[WIDEST + 3];

        /** Lists the inputs that are not zero, and then zeros to make up a four. Gives how many are not. */
        private int sift(float[] in, int inputs) {
            int count = 0;
            for (int i = 0; i < inputs; i++) {
                values[count] = in[i];
                places[count] = i;
                // Most inputs are zero, at random, so a branch here would often be guessed wrong.
                int bits = Float.floatToRawIntBits(in[i]);
                count += (bits | -bits) >>> 31;
            }
            values[count] = values[count + 1] = values[count + 2] = 0;
            places[count] = places[count + 1] = places[count + 2] = 0;
            return count;
        }
    }

    private Layer(float[][] weightsByInput, float[] biases, boolean dense) {
        this.dense = dense;
        this.weightsByInput = weightsByInput;
        this.biases = biases;
    }

    static Layer read(WeightsFile file, String name, int inputs, int outputs) throws IOException {
        ByteBuffer record = file.matrix(name, inputs, outputs);
        float unit = Math.scalb(1f, -record.getInt());
        Layer layer = new Layer(new float[inputs][outputs], new float[outputs], false);
        short[] stored = new short[outputs];
        for (float[] weights : layer.weightsByInput) {
            record.asShortBuffer().get(stored);
            record.position(record.position() + outputs * Short.BYTES);
            for (int output = 0; output < outputs; output++) {
                weights[output] = stored[output] * unit;
            }
        }
        for (int output = 0; output < outputs; output++) {
            layer.biases[output] = (float) record.getInt() * unit / (1 << BIAS_BITS);
        }
        return layer;
    }

    /** The layer as it would be with only these of its inputs. */
    Layer part(int firstInput, int inputs) {
        return new Layer(Arrays.copyOfRange(weightsByInput, firstInput, firstInput + inputs), biases, false);
    }

    /**
     * For a layer whose first inputs are so many steps of a signal, oldest first: what one step adds to the present
     * output, and to each of those that follow. A {@link Convolution} runs it.
     */
    Layer spread(int steps, int width) {
        float[][] spread = new float[width][steps * biases.length];
        for (int input = 0; input < width; input++) {
            for (int later = 0; later < steps; later++) {
                float[] weights = weightsByInput[(steps - 1 - later) * width + input];
                System.arraycopy(weights, 0, spread[input], later * weights.length, weights.length);
            }
        }
        return new Layer(spread, biases, false);
    }

    /** This layer's outputs, and after them what the same inputs add to another's. One long loop beats two short ones. */
    Layer beside(Layer other) {
        int width = outputs() + other.outputs();
        float[][] joined = new float[weightsByInput.length][];
        for (int input = 0; input < joined.length; input++) {
            joined[input] = Arrays.copyOf(weightsByInput[input], width);
            System.arraycopy(other.weightsByInput[input], 0, joined[input], outputs(), other.outputs());
        }
        return new Layer(joined, Arrays.copyOf(biases, width), false);
    }

    /** The same layer for inputs that are hardly ever zero, and so not worth sifting. They must come in fours. */
    Layer dense() {
        return new Layer(weightsByInput, biases, weightsByInput.length % 4 == 0);
    }

    int outputs() {
        return weightsByInput[0].length;
    }

    /** The two arrays must differ. */
    void apply(float[] in, float[] out, Scratch scratch) {
        System.arraycopy(biases, 0, out, 0, biases.length);
        add(in, out, scratch);
    }

    /** Adds the products to the sums, without the biases. */
    void add(float[] in, float[] sums, Scratch scratch) {
        int count = dense ? weightsByInput.length : scratch.sift(in, weightsByInput.length);
        float[] values = dense ? in : scratch.values;
        int[] places = dense ? IN_ORDER : scratch.places;
        for (int first = 0; first < count; first += 4) {
            addFour(sums, values, places, first);
        }
    }

    private void addFour(float[] sums, float[] values, int[] places, int first) {
        float[] ofA = weightsByInput[places[first]];
        float[] ofB = weightsByInput[places[first + 1]];
        float[] ofC = weightsByInput[places[first + 2]];
        float[] ofD = weightsByInput[places[first + 3]];
        float a = values[first];
        float b = values[first + 1];
        float c = values[first + 2];
        float d = values[first + 3];
        for (int j = 0; j < ofA.length; j++) {
            sums[j] += (a * ofA[j] + b * ofB[j]) + (c * ofC[j] + d * ofD[j]);
        }
    }
}
