package eegedge.stage.published;

import eegedge.config.Config;
import eegedge.config.Key;
import eegedge.dsp.wavelet.ShrinkRule;
import eegedge.dsp.wavelet.Threshold;
import java.util.Arrays;
import java.util.List;

/** The settings of a stage that applies the universal threshold. */
record ThresholdKeys(Key<String> rule, Key<Double> scale, Key<Double> semiSoftRatio) {
    private static final List<String> RULES =
            Arrays.stream(ShrinkRule.values()).map(ShrinkRule::label).toList();

    static ThresholdKeys of(String stage) {
        return new ThresholdKeys(
                Key.choice(stage + ".rule", "hard", RULES, "The thresholding rule: " + String.join(", ", RULES) + "."),
                Key.number(stage + ".threshold_scale", 1, 0, 100, "Multiplies the universal threshold."),
                Key.number(
                        stage + ".semi_soft_ratio",
                        2,
                        1,
                        1000,
                        "The semi-soft rule leaves alone what exceeds this many thresholds."));
    }

    Threshold read(Config config) {
        return new Threshold(ShrinkRule.labelled(config.get(rule)), config.get(scale), config.get(semiSoftRatio));
    }
}
