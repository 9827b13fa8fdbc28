package eegedge.dsp.internal.network;

import eegedge.dsp.linear.Vectors;
import java.util.Arrays;

/**
 * The half of the network that runs on every frame. It scales a window of the signal by the running level, so that the
 * network never sees microvolts, and condenses it through three rates to a recurrent layer, which holds the context.
 */
final class Encoder {
    static final int BINS = 12;
    static final int FINE = 32;
    static final int MIDDLE = 48;
    static final int COARSE = 64;
    /** The coarse frames that a bottom frame looks ahead. */
    static final int AHEAD = 4;

    /** The inputs that tell where the electrode is. */
    static final int SITES = 2;

    private static final int KEPT = 64;
    private static final int LEVEL_FRAMES = 128;

    final Frames fine = new Frames(FINE, KEPT);
    final Frames middle = new Frames(MIDDLE, KEPT / 2);
    final Frames bottom = new Frames(COARSE, KEPT / 4);

    private final Weights weights = Weights.TRAINED;
    private final Layer.Scratch scratch;
    private final int[] site;
    private final Frames seen = new Frames(3 * BINS, 4);
    private final Frames coarse = new Frames(COARSE, 2 * AHEAD);
    private final Frames gates = new Frames(4, KEPT / 4);
    private final double[][] coefficientsUv = new double[KEPT][2 * BINS];
    private final double[] levelsUv = new double[KEPT];
    /** In Q15, since in Q10 a slow decay would stall. */
    private final int[] state = new int[COARSE];

    private final int[] recalled = new int[COARSE];
    private final int[] in = new int[(AHEAD + 3) * COARSE + SITES];
    private final int[] ofInput = new int[3 * COARSE];
    private final int[] ofState = new int[3 * COARSE];
    private double logLevel;
    private int levelFrames;

    Encoder(Layer.Scratch scratch, int[] site) {
        this.site = site;
        this.scratch = scratch;
    }

    /** Drops the level and the context, for a signal that has nothing to do with the one before. */
    void forget() {
        levelFrames = 0;
        Arrays.fill(state, 0);
        Arrays.fill(recalled, 0);
    }

    void accept(long frame, double[] windowUv) {
        see(frame, windowUv);
        System.arraycopy(site, 0, in, seen.join(frame - 2, 3, in), SITES);
        rectify(weights.down1, fine.get(frame));
        if (frame % 2 == 1) {
            fine.join(frame - 3, 4, in);
            rectify(weights.down2, middle.get(frame / 2));
        }
        if (frame % 4 == 3) {
            middle.join(frame / 2 - 3, 4, in);
            rectify(weights.down3, coarse.get(frame / 4));
            remember(coarse.get(frame / 4));
            long centre = frame / 4 - AHEAD;
            if (centre >= 0) {
                System.arraycopy(recalled, 0, in, coarse.join(centre - 1, AHEAD + 2, in), COARSE);
                System.arraycopy(site, 0, in, in.length - SITES, SITES);
                rectify(weights.bottom, bottom.get(centre));
                weights.gate.apply(bottom.get(centre), gates.get(centre), scratch);
            }
        }
    }

    double[] coefficientsUv(long frame) {
        return coefficientsUv[(int) frame & (KEPT - 1)];
    }

    double levelUv(long frame) {
        return levelsUv[(int) frame & (KEPT - 1)];
    }

    /** The log of the odds that the frame holds an artifact. */
    double logOdds(long frame) {
        return gates.get(frame / 4)[(int) frame % 4] / (double) Layer.ONE;
    }

    private void see(long frame, double[] windowUv) {
        double meanSquare = Vectors.dot(windowUv, windowUv, windowUv.length) / windowUv.length;
        levelFrames = Math.min(levelFrames + 1, LEVEL_FRAMES);
        logLevel += (0.5 * Curves.log(meanSquare + 1e-12) - logLevel) / levelFrames;
        double levelUv = StrictMath.exp(logLevel);
        levelsUv[(int) frame & (KEPT - 1)] = levelUv;
        double[] coefficients = coefficientsUv(frame);
        weights.analysis.apply(windowUv, coefficients);
        int[] out = seen.get(frame);
        double scale = 1 / levelUv;
        for (int bin = 0; bin < BINS; bin++) {
            double cosine = coefficients[bin] * scale;
            double sine = coefficients[BINS + bin] * scale;
            out[bin] = Curves.squeezed(cosine);
            out[BINS + bin] = Curves.squeezed(sine);
            out[2 * BINS + bin] = Curves.activation(0.25 * Curves.log(cosine * cosine + sine * sine + 1e-4) + 0.75);
        }
    }

    /** A gated recurrent unit, with its three parts in PyTorch's order. */
    private void remember(int[] input) {
        int[] ofInput = this.ofInput;
        int[] ofState = this.ofState;
        int[] state = this.state;
        weights.memoryOfInput.apply(input, ofInput, scratch);
        weights.memoryOfState.apply(recalled, ofState, scratch);
        for (int i = 0; i < COARSE; i++) {
            int reset = Curves.sigmoid(ofInput[i] + ofState[i]);
            int kept = Curves.sigmoid(ofInput[COARSE + i] + ofState[COARSE + i]);
            int fresh = Curves.tanh(ofInput[2 * COARSE + i] + Curves.times(ofState[2 * COARSE + i], reset));
            state[i] = fresh + Curves.times(state[i] - fresh, kept);
            recalled[i] = Curves.times(Layer.ONE, state[i]);
        }
    }

    private void rectify(Layer layer, int[] out) {
        layer.apply(in, out, scratch);
        for (int i = 0; i < out.length; i++) {
            out[i] = Curves.rectified(out[i]);
        }
    }
}
