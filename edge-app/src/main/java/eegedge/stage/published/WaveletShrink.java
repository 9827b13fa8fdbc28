package eegedge.stage.published;

import eegedge.config.Config;
import eegedge.config.Key;
import eegedge.dsp.wavelet.Wavelet;
import eegedge.dsp.wavelet.WaveletShrinkage;
import eegedge.stage.Stage;
import eegedge.stage.StageContext;
import eegedge.stage.StageTraits;
import eegedge.stage.StageType;
import java.util.List;

/** The wavelet de-noising of Felja et al., with the threshold rules that Tiwari and Tiwari survey. */
public final class WaveletShrink {
    private static final String NAME = "wavelet-shrink";
    private static final Key<String> WAVELET = WaveletKeys.wavelet(NAME, "sym5");
    private static final Key<Integer> LEVELS = Key.integer(
            NAME + ".levels", 0, 0, 10, "The levels of the transform. 0 goes down to about 0.5 Hz: 7 at 128 Hz.");
    private static final Key<Double> WINDOW =
            Key.number(NAME + ".window_s", 8, 1, 60, "The stretch that the noise is measured on, and the delay.");
    private static final ThresholdKeys THRESHOLD = ThresholdKeys.of(NAME);

    public static final StageType TYPE = new StageType(
            NAME,
            List.of(WAVELET, LEVELS, WINDOW, THRESHOLD.rule(), THRESHOLD.scale(), THRESHOLD.semiSoftRatio()),
            WaveletShrink::create,
            StageTraits.of("Shrinks small wavelet coefficients, so it aims at noise, not blinks (Felja et al.)."));

    private WaveletShrink() {}

    private static Stage create(StageContext context) {
        Config config = context.config();
        int length = context.samplesIn(config.get(WINDOW));
        int levels = config.get(LEVELS) > 0 ? config.get(LEVELS) : WaveletKeys.levelsDownTo(0.5, context.rateHz());
        WaveletShrinkage shrinkage =
                new WaveletShrinkage(Wavelet.named(config.get(WAVELET)), levels, length, THRESHOLD.read(config));
        WindowMethod method = (window, usable) -> shrinkage.denoise(window, usable, window);
        // No coefficient moves by more than the threshold, so an upset does not spread.
        return new WindowedStage(new SlidingWindows(length, length / 8, length / 8, method.aroundOffset()), 0);
    }
}
