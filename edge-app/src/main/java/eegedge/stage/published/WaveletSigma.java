package eegedge.stage.published;

import eegedge.config.Config;
import eegedge.config.Key;
import eegedge.dsp.wavelet.Wavelet;
import eegedge.dsp.wavelet.WaveletOutlierRemoval;
import eegedge.stage.Stage;
import eegedge.stage.StageContext;
import eegedge.stage.StageTraits;
import eegedge.stage.StageType;
import java.util.List;

/**
 * The baseline of Peng et al.: a hard threshold at 1.5 standard deviations over 2 s. The paper says no more, so the
 * wavelet and the eye artifacts' band are those of its own method.
 */
public final class WaveletSigma {
    private static final String NAME = "wavelet-sigma";
    private static final double EYE_BAND_TOP_HZ = 16;
    /** A 2 s window holds about 8 coefficients of the approximation up to here; fewer give no standard deviation. */
    private static final double APPROXIMATION_TOP_HZ = 2;

    private static final Key<String> WAVELET = WaveletKeys.wavelet(NAME, "db7");
    private static final Key<Double> SIGMAS = Key.number(
            NAME + ".sigmas", 1.5, 0.1, 100, "Coefficients beyond this many standard deviations are taken out.");
    private static final Key<Double> WINDOW = Key.number(
            NAME + ".window_s", 2, 1, 30, "The stretch that a standard deviation is measured on. Delay: twice this.");

    public static final StageType TYPE = new StageType(
            NAME,
            List.of(WAVELET, SIGMAS, WINDOW),
            WaveletSigma::create,
            StageTraits.of("A wavelet threshold at 1.5 standard deviations, the baseline of Peng et al."));

    private WaveletSigma() {}

    private static Stage create(StageContext context) {
        Config config = context.config();
        int margin = context.samplesIn(config.get(WINDOW) / 2);
        int length = 4 * margin;
        int levels = WaveletKeys.levelsDownTo(APPROXIMATION_TOP_HZ, context.rateHz());
        int finestLevel = WaveletKeys.levelsDownTo(EYE_BAND_TOP_HZ / 2, context.rateHz());
        WaveletOutlierRemoval removal = new WaveletOutlierRemoval(
                Wavelet.named(config.get(WAVELET)), finestLevel, levels, length, config.get(SIGMAS));
        boolean[] measured = new boolean[length];
        WindowMethod method = (window, usable) -> {
            System.arraycopy(usable, margin, measured, margin, length - 2 * margin);
            return removal.clean(window, measured) || removal.clean(window, usable);
        };
        return new WindowedStage(new SlidingWindows(length, margin, margin / 4, method.aroundOffset()), length - 1);
    }
}
