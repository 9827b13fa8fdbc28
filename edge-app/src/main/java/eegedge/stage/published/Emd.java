package eegedge.stage.published;

import eegedge.config.Config;
import eegedge.config.Key;
import eegedge.dsp.emd.ModeShrinkage;
import eegedge.stage.Stage;
import eegedge.stage.StageContext;
import eegedge.stage.StageTraits;
import eegedge.stage.StageType;
import java.util.List;

/** De-noising by empirical mode decomposition, as Tiwari and Tiwari survey it. */
public final class Emd {
    private static final String NAME = "emd";
    private static final Key<Double> WINDOW =
            Key.number(NAME + ".window_s", 4, 1, 60, "The stretch that is split into modes, and the delay.");
    private static final Key<Integer> MODES =
            Key.integer(NAME + ".modes", 6, 1, 16, "How many modes are thresholded, fastest first.");
    private static final Key<Integer> SIFTS = Key.integer(NAME + ".sifts", 10, 1, 100, "The sifts for each mode.");
    private static final ThresholdKeys THRESHOLD = ThresholdKeys.of(NAME);

    public static final StageType TYPE = new StageType(
            NAME,
            List.of(WINDOW, MODES, SIFTS, THRESHOLD.rule(), THRESHOLD.scale(), THRESHOLD.semiSoftRatio()),
            Emd::create,
            StageTraits.of("Thresholds the modes of an empirical mode decomposition."));

    private Emd() {}

    private static Stage create(StageContext context) {
        Config config = context.config();
        int length = context.samplesIn(config.get(WINDOW));
        ModeShrinkage shrinkage =
                new ModeShrinkage(length, config.get(MODES), config.get(SIFTS), THRESHOLD.read(config));
        WindowMethod method = shrinkage::denoise;
        // What is taken out of a mode is no larger than the threshold, so an upset does not spread.
        return new WindowedStage(new SlidingWindows(length, length / 8, length / 8, method.aroundOffset()), 0);
    }
}
