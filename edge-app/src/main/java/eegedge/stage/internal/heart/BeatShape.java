package eegedge.stage.internal.heart;

import eegedge.dsp.linear.Vectors;

/**
 * Tells the mean of heartbeats from that of periodic discharges of the brain, which must stay. A QRS complex on the scalp
 * is narrow and small, and little follows it. What is wider or larger may be a heart too, but one cannot tell.
 */
final class BeatShape {
    /** At half its height. The ECGs of eegmat reach 32 ms, and a sharp wave, which lasts 70 ms or more, is wider. */
    private static final double WIDEST_SECONDS = 0.04;

    private static final double LARGEST_UV = 110;

    /** A heartbeat of 50 µV has an rms of up to 11 µV. The slow wave after a spike gives it far more. */
    private static final double LARGEST_RMS_UV = 17;

    private BeatShape() {}

    /** The first {@code sharp} of the {@code known} samples hold the peak. */
    static boolean isHeart(double[] beatUv, int sharp, int known, double rateHz) {
        double levelUv = (beatUv[0] + beatUv[sharp]) / 2;
        int peak = 0;
        for (int i = 0; i < sharp; i++) {
            peak = Math.abs(beatUv[i] - levelUv) > Math.abs(beatUv[peak] - levelUv) ? i : peak;
        }
        double width = halfWidth(beatUv, levelUv, peak, -1) + halfWidth(beatUv, levelUv, peak, 1);
        return width < WIDEST_SECONDS * rateHz
                && Math.abs(beatUv[peak] - levelUv) < LARGEST_UV
                && Vectors.dot(beatUv, beatUv, known) < known * LARGEST_RMS_UV * LARGEST_RMS_UV;
    }

    /** In samples, back or ahead. */
    private static double halfWidth(double[] beatUv, double levelUv, int peak, int way) {
        double last = 1;
        for (int at = peak + way; at >= 0 && at < beatUv.length; at += way) {
            double share = (beatUv[at] - levelUv) / (beatUv[peak] - levelUv);
            if (share < 0.5) {
                return Math.abs(at - peak) - (0.5 - share) / (last - share);
            }
            last = share;
        }
        return beatUv.length;
    }
}
