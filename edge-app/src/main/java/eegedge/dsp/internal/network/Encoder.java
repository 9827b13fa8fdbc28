package eegedge.dsp.internal.network;

import static eegedge.dsp.internal.network.CleanerNetwork.HOP;
import static eegedge.dsp.internal.network.CleanerNetwork.WINDOW;

import eegedge.dsp.internal.Logarithm;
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
    /** Keeps a dead input clear of the subnormal numbers, which are slow. */
    private static final double LEAST_UV = 1e-12;

    final Frames fine = new Frames(FINE, KEPT);
    final Frames middle = new Frames(MIDDLE, KEPT / 2);
    final Frames bottom = new Frames(COARSE, KEPT / 4);

    private final Weights weights = Weights.TRAINED;
    private final Layer.Scratch scratch;
    private final Convolution analysis;
    private final Convolution down1;
    private final Convolution down2;
    private final Convolution down3;
    private final Convolution context;
    private final Frames gates = new Frames(4, KEPT / 4);
    private final Frames coefficientsUv = new Frames(2 * BINS, KEPT);
    private final double[] levelsUv = new double[KEPT];
    private final double[] hopEnergiesUv2 = new double[WINDOW / HOP];
    private final float[] coarse = new float[COARSE];
    private final float[] state = new float[COARSE];
    private final float[] in = new float[2 * MIDDLE];
    private final float[] ofInput = new float[3 * COARSE];
    private final float[] ofState = new float[4 * COARSE];
    private double logLevel;
    private int levelFrames;

    Encoder(Layer.Scratch scratch, float[] site) {
        this.scratch = scratch;
        analysis = new Convolution(weights.analysis, weights.analysis.biases);
        down1 = new Convolution(weights.down1, biasesAt(site, weights.down1OfSite, scratch));
        down2 = new Convolution(weights.down2, weights.down2.biases);
        down3 = new Convolution(weights.down3, weights.down3.biases);
        context = new Convolution(weights.bottom, biasesAt(site, weights.bottomOfSite, scratch));
        forget();
    }

    private static float[] biasesAt(float[] site, Layer ofSite, Layer.Scratch scratch) {
        float[] biases = new float[ofSite.outputs()];
        ofSite.apply(site, biases, scratch);
        return biases;
    }

    /** Drops the level and the context, for a signal that has nothing to do with the one before. */
    void forget() {
        levelFrames = 0;
        Arrays.fill(state, 0);
        System.arraycopy(weights.ofState.biases, 0, ofState, 0, ofState.length);
    }

    /** The frames will count from 0 again. */
    void reset() {
        forget();
        Arrays.fill(hopEnergiesUv2, 0);
        analysis.reset();
        down1.reset();
        down2.reset();
        down3.reset();
        context.reset();
    }

    void accept(long frame, double[] hopUv) {
        see(frame, hopUv);
        condense(down1, fine.get(frame));
        if (frame % 2 == 1) {
            fine.join(frame - 1, 2, in);
            condense(down2, middle.get(frame / 2));
        }
        if (frame % 4 == 3) {
            middle.join(frame / 2 - 1, 2, in);
            condense(down3, coarse);
            remember();
            long centre = frame / 4 - AHEAD;
            float[] out = centre < 0 ? in : bottom.get(centre);
            context.next(coarse, out, scratch);
            if (centre >= 0) {
                for (int i = 0; i < COARSE; i++) {
                    out[i] += ofState[3 * COARSE + i];
                }
                Curves.rectify(out);
                weights.gate.apply(out, gates.get(centre), scratch);
            }
        }
    }

    float[] coefficientsUv(long frame) {
        return coefficientsUv.get(frame);
    }

    double levelUv(long frame) {
        return levelsUv[(int) frame & (KEPT - 1)];
    }

    /** The log of the odds that the frame holds an artifact. */
    double logOdds(long frame) {
        return gates.get(frame >> 2)[(int) frame & 3];
    }

    private void see(long frame, double[] hopUv) {
        double energyUv2 = 0;
        for (int i = 0; i < HOP; i++) {
            energyUv2 += hopUv[i] * hopUv[i];
            in[i] = Math.abs(hopUv[i]) < LEAST_UV ? 0 : (float) hopUv[i];
        }
        hopEnergiesUv2[(int) frame & (WINDOW / HOP - 1)] = energyUv2;
        double meanSquare = 0;
        for (double ofHop : hopEnergiesUv2) {
            meanSquare += ofHop / WINDOW;
        }
        levelFrames = Math.min(levelFrames + 1, LEVEL_FRAMES);
        logLevel += (0.5 * Logarithm.of(meanSquare + 1e-12) - logLevel) / levelFrames;
        double levelUv = StrictMath.exp(logLevel);
        levelsUv[(int) frame & (KEPT - 1)] = levelUv;

        float[] coefficients = coefficientsUv(frame);
        analysis.next(in, coefficients, scratch);
        float scale = (float) (1 / levelUv);
        for (int bin = 0; bin < BINS; bin++) {
            float cosine = coefficients[bin] * scale;
            float sine = coefficients[BINS + bin] * scale;
            in[bin] = Curves.squeezed(cosine);
            in[BINS + bin] = Curves.squeezed(sine);
            double logPower = Logarithm.of(cosine * cosine + sine * sine + 1e-4);
            in[2 * BINS + bin] = Curves.within((float) (0.25 * logPower + 0.75), Layer.MOST);
        }
    }

    /** A gated recurrent unit, with its three parts in PyTorch's order. */
    private void remember() {
        weights.memoryOfInput.apply(coarse, ofInput, scratch);
        for (int i = 0; i < 2 * COARSE; i++) {
            ofInput[i] += ofState[i];
        }
        Curves.sigmoid(ofInput, 2 * COARSE);
        // The hyperbolic tangent of x is 2 sigmoid(2 x) - 1.
        for (int i = 0; i < COARSE; i++) {
            float reset = ofInput[i];
            ofState[i] = 2 * (ofInput[2 * COARSE + i] + ofState[2 * COARSE + i] * reset);
        }
        Curves.sigmoid(ofState, COARSE);
        for (int i = 0; i < COARSE; i++) {
            float fresh = 2 * ofState[i] - 1;
            state[i] = fresh + (state[i] - fresh) * ofInput[COARSE + i];
        }
        weights.ofState.apply(state, ofState, scratch);
    }

    private void condense(Convolution layer, float[] out) {
        layer.next(in, out, scratch);
        Curves.rectify(out);
    }
}
