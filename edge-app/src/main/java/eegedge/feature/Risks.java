package eegedge.feature;

import eegedge.dsp.internal.network.RiskNetwork;
import eegedge.feature.internal.BandEstimates;
import eegedge.frontend.Flags;
import java.util.Arrays;

/** The verdict on one channel's window: the chance that each value is over 3 dB wrong, and the likeliest cause. */
final class Risks {
    /**
     * What the model takes for a faint artifact may be a strong rhythm of the brain. So below this risk a window is corrected
     * only in part, and the doubt holds so many times the correction. FiguresTest and the suite wears bound both.
     */
    private static final double FULLY_CORRECTED_RISK = 0.4;

    private static final double DOUBTED = 1.5;

    /** That of a value which a hard fact rules out. The fitted model never gives it. */
    static final double CERTAIN = 1;

    /** A risk is rounded up to this many parts, so that the published digits are what decides. */
    private static final double PARTS = 1000;

    private static final int OF_ALPHAS_SHARE = RiskNetwork.VALUES - 1;
    private static final int[] CAUSES = {
        Flags.EYE_MOVEMENT, Flags.MUSCLE_TONE, Flags.HEARTBEAT, Flags.RHYTHMIC_MOVEMENT, Flags.DISTURBED
    };

    /** A cause is named at odds of 4 to 1. */
    private static final double NAMED_LOG_ODDS = 1.4;

    private final double[] outputs = new double[RiskNetwork.OUTPUTS];
    private final double[] chances = new double[RiskNetwork.VALUES];

    void judge(RiskNetwork network, double[] evidence) {
        network.apply(evidence, outputs);
        for (int i = 0; i < chances.length; i++) {
            chances[i] = Math.min(PARTS - 1, Math.ceil(PARTS / (1 + StrictMath.exp(-outputs[i])))) / PARTS;
        }
    }

    void setAll(double chance) {
        Arrays.fill(chances, chance);
    }

    /** A wrong band also makes the total wrong. */
    @SuppressWarnings("EnumOrdinal") // An EnumMap would box every value.
    void ruleOut(Band band) {
        chances[band.ordinal()] = CERTAIN;
        chances[OF_ALPHAS_SHARE] = CERTAIN;
    }

    @SuppressWarnings("EnumOrdinal")
    double of(Band band) {
        return chances[band.ordinal()];
    }

    double ofAlphasShare() {
        return chances[OF_ALPHAS_SHARE];
    }

    /** Says what a summary is to make of a window with these powers. */
    void estimate(double[] measuredUv2, BandEstimates into) {
        for (int band = 0; band < RiskNetwork.BANDS; band++) {
            boolean fitted = chances[band] > 0;
            into.risks[band] = chances[band];
            double error = fitted ? outputs[RiskNetwork.FIRST_ERROR + band] : 0;
            double left = fitted ? StrictMath.exp(outputs[RiskNetwork.FIRST_DOUBT + band]) : 0;
            into.gains[band] = StrictMath.exp(-error * Math.min(1, chances[band] / FULLY_CORRECTED_RISK));
            into.powersUv2[band] = measuredUv2[band] * into.gains[band];
            into.doubts[band] = Math.sqrt(left * left + DOUBTED * DOUBTED * error * error);
        }
        into.riskOfShare = ofAlphasShare();
        into.cause = cause();
    }

    /** The flag that names what the evidence points to. */
    int cause() {
        int likeliest = 0;
        for (int cause = 0; cause < CAUSES.length; cause++) {
            likeliest = logOddsOf(cause) > logOddsOf(likeliest) ? cause : likeliest;
        }
        return logOddsOf(likeliest) > NAMED_LOG_ODDS ? CAUSES[likeliest] : Flags.DISTURBED;
    }

    private double logOddsOf(int cause) {
        return outputs[RiskNetwork.FIRST_CAUSE + cause];
    }
}
