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
    private static final int FIRST_KIND = 2 * COEFFICIENTS + SLOW_FILTERS;
    /** One frame needs six of a layer at most. */
    private static final int KEPT = 8;

    private final Weights weights = Weights.TRAINED;
    private final Encoder encoder;
    private final Layer.Scratch scratch;
    private final Frames raisedMiddle = new Frames(MIDDLE, KEPT);
    private final Frames middle = new Frames(MIDDLE, KEPT);
    private final Frames raisedFine = new Frames(FINE, KEPT);
    private final int[] in = new int[3 * MIDDLE];
    private final int[] out = new int[2 * MIDDLE];
    private final double[] slowInput = new double[SLOW_INPUTS];
    private final double[] slowUv = new double[SLOW_FILTERS];
    private final double[] artifactUv = new double[COEFFICIENTS];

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
        double levelUv = encoder.levelUv(frame);
        filterSlowBins(frame);
        raiseFine(frame - 1);
        raiseFine(frame + 1);
        int at = raisedFine.join(frame - 1, 3, in);
        for (int i = 0; i < SLOW_FILTERS; i++) {
            in[at + i] = Curves.squeezed(slowUv[i] / levelUv);
        }
        weights.mix1.apply(in, out, scratch);
        int[] skipped = raisedFine.get(frame);
        for (int i = 0; i < FINE; i++) {
            in[i] = Curves.within(
                    Curves.times(out[i], Curves.sigmoid(out[FINE + i])) + skipped[i], -Layer.MOST, Layer.MOST);
        }
        System.arraycopy(middle.get(frame / 2), 0, in, FINE, MIDDLE);
        weights.head.apply(in, out, scratch);

        for (int i = 0; i < SLOW_FILTERS; i++) {
            slowUv[i] *= Curves.tanh(out[2 * COEFFICIENTS + i]) / (double) Curves.UNIT;
        }
        weights.slowSynthesis.apply(slowUv, artifactUv);
        double[] coefficientsUv = encoder.coefficientsUv(frame);
        for (int i = 0; i < COEFFICIENTS; i++) {
            artifactUv[i] += coefficientsUv[i] * Curves.sigmoid(out[i]) / Curves.UNIT
                    + levelUv * out[COEFFICIENTS + i] / Layer.ONE;
        }
        weights.synthesis.apply(artifactUv, windowUv);
        for (int kind = 0; kind < chances.length; kind++) {
            chances[kind] = Curves.sigmoid(out[FIRST_KIND + kind]) / (double) Curves.UNIT;
        }
    }

    private void filterSlowBins(long frame) {
        int at = 0;
        for (long other = frame - SLOW_REACH; other <= frame + SLOW_REACH; other++) {
            double[] coefficientsUv = encoder.coefficientsUv(other);
            for (int bin : SLOW_BINS) {
                slowInput[at++] = other < 0 ? 0 : coefficientsUv[bin];
            }
        }
        weights.slowAnalysis.apply(slowInput, slowUv);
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

    private void addRectified(int from, int[] skipped, int[] into) {
        for (int i = 0; i < into.length; i++) {
            into[i] = Curves.rectified(out[from + i] + skipped[i]);
        }
    }
}
