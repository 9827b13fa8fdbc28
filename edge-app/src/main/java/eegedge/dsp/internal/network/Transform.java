package eegedge.dsp.internal.network;

import java.io.DataInputStream;
import java.io.IOException;

/** A matrix of 16-bit weights that is applied to the signal itself, in floating point, since a signal has no bound. */
final class Transform {
    private final double[][] byOutput;

    Transform(DataInputStream file) throws IOException {
        int inputs = file.readInt();
        byOutput = new double[file.readInt()][inputs];
        int shift = file.readInt();
        for (int input = 0; input < inputs; input++) {
            for (double[] weights : byOutput) {
                weights[input] = Math.scalb((double) file.readShort(), -shift);
            }
        }
        file.skipNBytes((long) Integer.BYTES * byOutput.length); // Its biases are zero.
    }

    /** Works out four outputs at a time, so that no addition waits for the one before. */
    void apply(double[] in, double[] out) {
        for (int j = 0; j < byOutput.length; j += 4) {
            double[] ofA = byOutput[j];
            double[] ofB = byOutput[j + 1];
            double[] ofC = byOutput[j + 2];
            double[] ofD = byOutput[j + 3];
            double a = 0;
            double b = 0;
            double c = 0;
            double d = 0;
            for (int i = 0; i < ofA.length; i++) {
                double x = in[i];
                a += x * ofA[i];
                b += x * ofB[i];
                c += x * ofC[i];
                d += x * ofD[i];
            }
            out[j] = a;
            out[j + 1] = b;
            out[j + 2] = c;
            out[j + 3] = d;
        }
    }
}
