package eegedge.dsp.internal.network;

/**
 * Finds and draws the artifacts in one channel at 250 Hz.
 *
 * <p>The model is x = eeg + artifact, where both were drawn from recordings and generators, and a U-shaped network was
 * trained to give the artifact that leaves the least error. Frame n is the {@link #WINDOW} samples that end with
 * sample {@code HOP * (n + 1) - 1}. The frames' artifacts overlap, and add up to the whole.
 */
public final class CleanerNetwork {
    public static final double RATE_HZ = 250;
    public static final int HOP = 8;
    public static final int WINDOW = 32;

    /** {@link #logOdds} is known for a frame once so many more have come. */
    public static final int ODDS_LAG = 4 * Encoder.AHEAD + 3;
    /** {@link #decode} may be called for a frame once so many more have come, and for 16 frames after that. */
    public static final int DECODE_LAG = ODDS_LAG + 7;

    /** The positions of the chances that {@link #decode} gives. */
    public static final int BLINK_PEAK = 0;

    public static final int EYES = 1;
    public static final int SPIKE = 2;
    public static final int MUSCLE = 3;
    public static final int MOTION = 4;
    public static final int KINDS = 5;

    private final Layer.Scratch scratch = new Layer.Scratch();
    private final Encoder encoder;
    private final Decoder decoder;

    /** It is told where the electrode is, as far as that is known, since the eyes hardly reach some places. */
    public CleanerNetwork(boolean onTheForehead, boolean farFromTheEyes) {
        encoder = new Encoder(scratch, new float[] {onTheForehead ? 1 : 0, farFromTheEyes ? 1 : 0});
        decoder = new Decoder(encoder, scratch);
    }

    /** Takes the newest {@link #HOP} samples of the next frame. The frames count from 0. */
    public void accept(long frame, double[] hopUv) {
        encoder.accept(frame, hopUv);
    }

    /** The log of the odds that the frame holds an artifact. */
    public double logOdds(long frame) {
        return encoder.logOdds(frame);
    }

    /** The running geometric mean of the signal's rms, over the 4 s up to this frame. */
    public double levelUv(long frame) {
        return encoder.levelUv(frame);
    }

    /** Gives the frame's part of the artifact, and the chance that it holds each kind. */
    public void decode(long frame, double[] windowUv, double[] chances) {
        decoder.decode(frame, windowUv, chances);
    }

    /** The frames go on, but the signal has nothing to do with the one before. */
    public void forget() {
        encoder.forget();
    }

    /** The frames will count from 0 again. */
    public void reset() {
        encoder.reset();
        decoder.reset();
    }
}
