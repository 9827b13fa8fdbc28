package eegedge.dsp.filter;

/** Linear-phase filters by the window method, as SciPy's {@code firwin}. There is one tap per point of the window. */
public final class FirDesign {
    private FirDesign() {}

    /** Has a gain of 1 at DC and of one half at the cut-off. */
    public static double[] lowPass(double[] window, double cutoffHz, double rateHz) {
        return bandPass(window, 0, cutoffHz, rateHz);
    }

    /** Has a gain of 1 in the middle of the band, or at DC if the band starts there. */
    public static double[] bandPass(double[] window, double lowHz, double highHz, double rateHz) {
        double low = 2 * Math.PI * lowHz / rateHz;
        double high = 2 * Math.PI * highHz / rateHz;
        double reference = lowHz == 0 ? 0 : (low + high) / 2;
        double[] taps = new double[window.length];
        double gain = 0;
        for (int i = 0; i < taps.length; i++) {
            double lag = i - (taps.length - 1) / 2.0;
            double ideal = lag == 0 ? high - low : (StrictMath.sin(high * lag) - StrictMath.sin(low * lag)) / lag;
            taps[i] = ideal * window[i];
            gain += taps[i] * StrictMath.cos(reference * lag);
        }
        for (int i = 0; i < taps.length; i++) {
            taps[i] /= gain;
        }
        return taps;
    }

    /** A Kaiser low-pass of odd length that is flat up to passHz and about depthDb (over 50) down from stopHz. */
    public static double[] kaiserLowPass(double passHz, double stopHz, double depthDb, double rateHz) {
        double transition = 2 * Math.PI * (stopHz - passHz) / rateHz;
        int half = (int) Math.ceil((depthDb - 7.95) / (2.285 * transition) / 2);
        return lowPass(Windows.kaiser(2 * half + 1, 0.1102 * (depthDb - 8.7)), (passHz + stopHz) / 2, rateHz);
    }
}
