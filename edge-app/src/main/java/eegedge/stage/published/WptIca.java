package eegedge.stage.published;

import eegedge.config.Config;
import eegedge.config.Key;
import eegedge.dsp.ica.PacketIca;
import eegedge.dsp.wavelet.Wavelet;
import eegedge.error.InputException;
import eegedge.stage.PassBand;
import eegedge.stage.Stage;
import eegedge.stage.StageContext;
import eegedge.stage.StageTraits;
import eegedge.stage.StageType;
import java.util.List;

/** The wavelet packets and ICA of Peng et al., which give a channel's alpha wave. */
public final class WptIca {
    private static final String NAME = "wpt-ica";
    private static final Key<String> WAVELET = WaveletKeys.wavelet(NAME, "db7");
    private static final Key<Integer> LEVELS = Key.integer(
            NAME + ".levels", 0, 0, 10, "The levels of the packet tree. 0 gives bands of about 1 Hz: 7 at 260.4 Hz.");
    private static final Key<Double> WINDOW =
            Key.number(NAME + ".window_s", 10, 4, 60, "The stretch that is unmixed at once, and the delay.");
    private static final Key<String> OUTPUT = Key.choice(
            NAME + ".output",
            "alpha",
            List.of("alpha", "component"),
            "alpha gives the 8-13 Hz wave alone, as in the paper; component gives all of the chosen component.");

    /** The whole component holds other rhythms too, but in whatever shares the unmixing gave them. */
    private static final PassBand KEPT = new PassBand(8, 13);

    public static final StageType TYPE = new StageType(
            NAME,
            List.of(WAVELET, LEVELS, WINDOW, OUTPUT),
            WptIca::create,
            StageTraits.of(
                            "Wavelet packets and ICA (Peng et al.). It gives the alpha wave, so judge it by the change in alpha.")
                    .keeping(config -> KEPT));

    private WptIca() {}

    private static Stage create(StageContext context) {
        Config config = context.config();
        int length = context.samplesIn(config.get(WINDOW));
        int levels = config.get(LEVELS) > 0 ? config.get(LEVELS) : WaveletKeys.levelsDownTo(1, context.rateHz());
        if (!PacketIca.resolves(levels, context.rateHz())) {
            throw new InputException("wpt-ica cannot separate its bands with " + levels
                    + " levels at this rate; set wpt-ica.levels to 0, and use a rate of 26 Hz or more");
        }
        int margin = length / 5;
        PacketIca ica = new PacketIca(Wavelet.named(config.get(WAVELET)), levels, length, margin, context.rateHz());
        WindowMethod method = config.get(OUTPUT).equals("alpha") ? ica::keepAlpha : ica::keepComponent;
        return new WindowedStage(
                new SlidingWindows(length, margin, length / 10, method.droppingOffset()), length - 1, margin);
    }
}
