package eegedge.feature;

import eegedge.dsp.internal.Logarithm;
import eegedge.dsp.internal.network.RiskNetwork;

/**
 * All that is known of one channel's window, as the numbers that the {@link RiskNetwork} takes. Each detector writes its own
 * in turn. Any change to them, or to their order, needs tools/fit-verdicts to be run again.
 */
final class Evidence {
    /** A power below this is nothing, at any amplifier's noise. */
    static final double FLOOR_UV2 = 0.01;

    /** An artifact with under this share of a band's power cannot matter to it. */
    private static final double FLOOR_SHARE = 0.01;

    final double[] values = new double[RiskNetwork.EVIDENCE];

    private int written;

    /** Powers are given as the logarithms of their rms. */
    static double level(double powerUv2) {
        return 0.5 * Logarithm.of(powerUv2 + FLOOR_UV2);
    }

    /** It is 0 for no artifact. */
    static double share(double artifactUv2, double signalUv2) {
        return artifactUv2 == 0 ? 0 : 0.5 * Logarithm.of(1 + artifactUv2 / (signalUv2 + FLOOR_UV2) / FLOOR_SHARE);
    }

    void start() {
        written = 0;
    }

    int written() {
        return written;
    }

    void put(double value) {
        values[written++] = value;
    }

    void put(boolean fact) {
        put(fact ? 1 : 0);
    }

    void put(double[] some) {
        for (double value : some) {
            put(value);
        }
    }

    void putDifferences(double[] some, double[] others) {
        for (int i = 0; i < some.length; i++) {
            put(some[i] - others[i]);
        }
    }
}
