package eegedge.dsp.internal.network;

import java.io.IOException;
import java.nio.ByteBuffer;

/**
 * The fitted function behind the verdicts and the summaries. It turns one window's evidence into what is known of its errors.
 * It is three layers, which tools/fit-verdicts writes, and it remembers nothing.
 */
public final class RiskNetwork {
    public static final int EVIDENCE = 148;

    /** The five bands, and alpha's share. */
    public static final int VALUES = 6;

    /** The eyes, a muscle, the heart, a gait, and anything else. */
    public static final int CAUSES = 5;

    public static final int BANDS = VALUES - 1;

    /** The outputs open with the log odds that each value is wrong. Those of each cause follow here. */
    public static final int FIRST_CAUSE = VALUES;

    /** By band, the natural logarithm of the measured power over the true one, as likely too high as too low. */
    public static final int FIRST_ERROR = FIRST_CAUSE + CAUSES;

    /** By band, the logarithm of how far a minute's mean of such windows may still be off once that is undone. */
    public static final int FIRST_DOUBT = FIRST_ERROR + BANDS;

    public static final int OUTPUTS = FIRST_DOUBT + BANDS;

    private static final int FIRST = 128;
    private static final int SECOND = 64;

    /** Evidence is in natural logarithms, so beyond the fitted range the odds grow with the square of the excess. */
    private static final double UNFITTED_WEIGHT = 2;

    private static final Fitted FITTED = WeightsFile.load("verdicts.bin", Fitted::new);

    private final Layer.Scratch scratch = new Layer.Scratch();
    private final float[] in = new float[EVIDENCE];
    private final float[] first = new float[FIRST];
    private final float[] second = new float[SECOND];
    private final float[] out = new float[OUTPUTS];

    private static final class Fitted {
        final double[] least = new double[EVIDENCE];
        final double[] most = new double[EVIDENCE];
        final Layer first;
        final Layer second;
        final Layer last;

        Fitted(WeightsFile file) throws IOException {
            ByteBuffer range = file.matrix("range", 2, EVIDENCE);
            double unit = Math.scalb(1.0, -range.getInt());
            for (double[] ends : new double[][] {least, most}) {
                for (int i = 0; i < EVIDENCE; i++) {
                    ends[i] = range.getShort() * unit;
                }
            }
            first = Layer.read(file, "first", EVIDENCE, FIRST);
            second = Layer.read(file, "second", FIRST, SECOND);
            last = Layer.read(file, "last", SECOND, OUTPUTS);
            file.checkAllTaken();
        }
    }

    /** Evidence that it was not fitted to raises the odds of a wrong value, and the doubts. */
    public void apply(double[] evidence, double[] outputs) {
        double excess = 0;
        for (int i = 0; i < EVIDENCE; i++) {
            double fitted = Math.max(FITTED.least[i], Math.min(FITTED.most[i], evidence[i]));
            excess = Math.max(excess, Math.abs(evidence[i] - fitted));
            in[i] = (float) fitted;
        }
        rectify(FITTED.first, in, first);
        rectify(FITTED.second, first, second);
        FITTED.last.apply(second, out, scratch);
        for (int i = 0; i < out.length; i++) {
            outputs[i] = out[i] + (i < VALUES ? UNFITTED_WEIGHT * excess : i < FIRST_DOUBT ? 0 : excess);
        }
    }

    private void rectify(Layer layer, float[] from, float[] into) {
        layer.apply(from, into, scratch);
        Curves.rectify(into);
    }
}
