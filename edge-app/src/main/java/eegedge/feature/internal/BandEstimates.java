package eegedge.feature.internal;

import eegedge.dsp.internal.network.RiskNetwork;

/**
 * The best guess at each band of one channel's window, whether or not its value was published. A mean of the published values
 * alone would be biased, since it is mostly the large ones that are withheld. It is undefined in a bad window.
 */
public final class BandEstimates {
    /** The measured powers times their gains. */
    public final double[] powersUv2 = new double[RiskNetwork.BANDS];

    /** What undoes the likely effect of all that was taken out or left in. */
    public final double[] gains = new double[RiskNetwork.BANDS];

    /** The chance that the measured power is over 3 dB wrong. */
    public final double[] risks = new double[RiskNetwork.BANDS];

    /** The error that no averaging takes away, as a natural logarithm of power. */
    public final double[] doubts = new double[RiskNetwork.BANDS];

    public double riskOfShare;

    /** The flag that names the likeliest cause of a high risk. */
    public int cause;

    public void copyFrom(BandEstimates other) {
        System.arraycopy(other.powersUv2, 0, powersUv2, 0, powersUv2.length);
        System.arraycopy(other.gains, 0, gains, 0, gains.length);
        System.arraycopy(other.risks, 0, risks, 0, risks.length);
        System.arraycopy(other.doubts, 0, doubts, 0, doubts.length);
        riskOfShare = other.riskOfShare;
        cause = other.cause;
    }
}
