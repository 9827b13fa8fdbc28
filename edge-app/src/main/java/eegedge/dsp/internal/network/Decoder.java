package eegedge.dsp.internal.network;

import static eegedge.dsp.internal.network.Encoder.BINS;
import static eegedge.dsp.internal.network.Encoder.FINE;
import static eegedge.dsp.internal.network.Encoder.MIDDLE;

/**
 * The half of the network that draws an artifact. It has no memory, so it runs only for the frames that are asked
 * for, and works out what each needs on demand. The artifact is a masked share of the frame's own coefficients, a
 * masked share of its slow bands, and a free term, which carries the ringing of the filters.
 */
final class Decoder {
    static final int COEFFICIENTS = 2 * BINS;
    private static final int[] SLOW_BINS = {0, 1, BINS, BINS + 1};
    private static final int SLOW_REACH = 14;
    static final int SLOW_INPUTS = (2 * SLOW_REACH + 1) * SLOW_BINS.length;
    static final int SLOW_FILTERS = 16;
    /** One frame needs six of a layer at most. */
    private static final int KEPT = 8;

    private final Weights weights = Weights.TRAINED;
    private final Encoder encoder;
    private final Layer.Scratch scratch;
    private final Frames raisedMiddle = new Frames(MIDDLE, KEPT);
    private final Frames middle = new Frames(MIDDLE, KEPT);
    private final Frames raisedFine = new Frames(FINE, KEPT);
    private final float[] in = new float[3 * MIDDLE];
    private final float[] out = new float[2 * MIDDLE];
    private final float[] shares = new float[COEFFICIENTS + SLOW_FILTERS + CleanerNetwork.KINDS];
    private final float[] slowInput = new float[SLOW_INPUTS];
    private final float[] slowUv = new float[SLOW_FILTERS];
    private final float[] artifactUv = new float[COEFFICIENTS];
    private final float[] drawnUv = new float[CleanerNetwork.WINDOW];

    Decoder(Encoder encoder, Layer.Scratch scratch) {
        this.encoder = encoder;
        this.scratch = scratch;
    }

    void reset() {
        raisedMiddle.clear();
        middle.clear();
        raisedFine.clear();
    }

    /** Gives the frame's part of the artifact, and the chance of each kind. */
    void decode(long frame, double[] windowUv, double[] chances) {
        float levelUv = (float) encoder.levelUv(frame);
        filterSlowBins(frame);
        raiseFine(frame - 1);
        raiseFine(frame + 1);
        int at = raisedFine.join(frame - 1, 3, in);
        for (int i = 0; i < SLOW_FILTERS; i++) {
            in[at + i] = Curves.squeezed(slowUv[i] / levelUv);
        }
        weights.mix1.apply(in, out, scratch);
        System.arraycopy(out, FINE, shares, 0, FINE);
        Curves.sigmoid(shares, FINE);
        float[] skipped = raisedFine.get(frame);
        for (int i = 0; i < FINE; i++) {
            in[i] = Curves.within(out[i] * shares[i] + skipped[i], Layer.MOST);
        }
        System.arraycopy(middle.get(frame / 2), 0, in, FINE, MIDDLE);
        weights.head.apply(in, out, scratch);
        System.arraycopy(out, 0, shares, 0, COEFFICIENTS);
        System.arraycopy(out, 2 * COEFFICIENTS, shares, COEFFICIENTS, SLOW_FILTERS + chances.length);
        // A slow band's share is a hyperbolic tangent, which is 2 sigmoid(2 x) - 1.
        for (int i = 0; i < SLOW_FILTERS; i++) {
            shares[COEFFICIENTS + i] *= 2;
        }
        Curves.sigmoid(shares, COEFFICIENTS + SLOW_FILTERS + chances.length);
        for (int i = 0; i < SLOW_FILTERS; i++) {
            slowUv[i] *= 2 * shares[COEFFICIENTS + i] - 1;
        }
        weights.slowSynthesis.apply(slowUv, artifactUv, scratch);
        float[] coefficientsUv = encoder.coefficientsUv(frame);
        for (int i = 0; i < COEFFICIENTS; i++) {
            artifactUv[i] += coefficientsUv[i] * shares[i] + levelUv * out[COEFFICIENTS + i];
        }
        weights.synthesis.apply(artifactUv, drawnUv, scratch);
        for (int i = 0; i < drawnUv.length; i++) {
            windowUv[i] = drawnUv[i];
        }
        for (int kind = 0; kind < chances.length; kind++) {
            chances[kind] = shares[COEFFICIENTS + SLOW_FILTERS + kind];
        }
    }

    private void filterSlowBins(long frame) {
        int at = 0;
        for (long other = frame - SLOW_REACH; other <= frame + SLOW_REACH; other++) {
            float[] coefficientsUv = encoder.coefficientsUv(other);
            for (int bin : SLOW_BINS) {
                slowInput[at++] = coefficientsUv[bin];
            }
        }
        weights.slowAnalysis.apply(slowInput, slowUv, scratch);
    }

    /** Works out the pair of fine frames to which this one belongs. */
    private void raiseFine(long frame) {
        long first = frame & ~1L;
        if (raisedFine.claim(first)) {
            mixMiddle(first / 2);
            weights.up1.apply(middle.get(first / 2), out, scratch);
            addRectified(0, encoder.fine.get(first + 1), raisedFine.get(first));
            addRectified(FINE, encoder.fine.get(first + 2), raisedFine.get(first + 1));
        }
    }

    private void mixMiddle(long frame) {
        raiseMiddle(frame - 1);
        raiseMiddle(frame + 1);
        raisedMiddle.join(frame - 1, 3, in);
        weights.mix2.apply(in, out, scratch);
        addRectified(0, raisedMiddle.get(frame), middle.get(frame));
    }

    private void raiseMiddle(long frame) {
        long first = frame & ~1L;
        if (raisedMiddle.claim(first)) {
            encoder.bottom.join(first / 2, 2, in);
            weights.up2.apply(in, out, scratch);
            addRectified(0, encoder.middle.get(first), raisedMiddle.get(first));
            addRectified(MIDDLE, encoder.middle.get(first + 1), raisedMiddle.get(first + 1));
        }
    }

    private void addRectified(int from, float[] skipped, float[] into) {
        for (int i = 0; i < into.length; i++) {
            into[i] = out[from + i] + skipped[i];
        }
        Curves.rectify(into);
    }
}
