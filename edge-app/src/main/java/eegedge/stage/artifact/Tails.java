package eegedge.stage.artifact;

import eegedge.dsp.artifact.Ramp;
import java.util.Arrays;

/** Turns a filter's response into a table. It allocates and uses doubles, so it is for set-up. */
final class Tails {
    /** The default high-pass has by then rung down to about 1%. */
    static final double SECONDS = 2;

    private Tails() {}

    /** Fades the last quarter out, so that a filter which rings for longer leaves no step. */
    static double[] faded(double[] response) {
        double[] faded = new double[response.length];
        Arrays.setAll(faded, i -> response[i] * Ramp.between(0, response.length / 4.0, response.length - i));
        return faded;
    }

    /** As {@link Fixed} gains, which 32 bits limit to 128. */
    static int[] gains(double[] response, double scale) {
        return Arrays.stream(response)
                .mapToInt(sample -> (int) StrictMath.rint(sample * scale * Fixed.ONE))
                .toArray();
    }
}
