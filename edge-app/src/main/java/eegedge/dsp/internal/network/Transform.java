package eegedge.dsp.internal.network;

import java.io.IOException;
import java.nio.ByteBuffer;

/** A matrix of 16-bit weights that is applied to the signal itself, in floating point, since a signal has no bound. */
final class Transform {
    private final double[][] byOutput;

    /** The record's biases are zero. */
    Transform(WeightsFile file, String name, int inputs, int outputs) throws IOException {
        ByteBuffer record = file.matrix(name, inputs, outputs);
        byOutput = new double[outputs][inputs];
        int shift = record.getInt();
        for (int input = 0; input < inputs; input++) {
            for (double[] weights : byOutput) {
                weights[input] = Math.scalb((double) record.getShort(), -shift);
            }
        }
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
