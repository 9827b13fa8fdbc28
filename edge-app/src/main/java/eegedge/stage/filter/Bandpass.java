package eegedge.stage.filter;

import eegedge.config.Config;
import eegedge.config.Key;
import eegedge.dsp.filter.Biquad;
import eegedge.dsp.filter.IirDesign;
import eegedge.error.InputException;
import eegedge.stage.PassBand;
import eegedge.stage.StageTraits;
import eegedge.stage.StageType;
import java.util.ArrayList;
import java.util.List;

/** The {@code bandpass} stage: a Butterworth high-pass and low-pass. */
public final class Bandpass {
    public static final Key<Double> LOW_HZ = Key.number(
            "bandpass.low_hz", 0.5, 0.05, 100, "The high-pass corner (-3 dB), which takes out offset and drift.");
    public static final Key<Double> HIGH_HZ = Key.number(
            "bandpass.high_hz",
            45,
            1,
            250,
            "The low-pass corner (-3 dB). At half the sample rate or above, there is no low-pass.");
    public static final Key<Integer> HIGHPASS_ORDER =
            order("bandpass.highpass_order", 2, "2, 4, 6 or 8. A steeper high-pass rings longer after a blink.");
    public static final Key<Integer> LOWPASS_ORDER = order("bandpass.lowpass_order", 4, "2, 4, 6 or 8.");

    public static final StageType TYPE = new StageType(
            "bandpass",
            List.of(LOW_HZ, HIGH_HZ, HIGHPASS_ORDER, LOWPASS_ORDER),
            context -> new CascadeStage(design(context.config(), context.rateHz())),
            StageTraits.of("Takes out the offset, drift and high frequencies.")
                    .coveringAuxiliaries()
                    .linear()
                    .keeping(config -> new PassBand(config.get(LOW_HZ), config.get(HIGH_HZ)))
                    .filtering(Bandpass::design));

    /** A corner above this part of the rate would cut next to nothing, and ring for long. */
    private static final double HIGHEST_CORNER = 0.495;

    private Bandpass() {}

    /** The configured sections. */
    public static List<Biquad> design(Config config, double rateHz) {
        double lowHz = config.get(LOW_HZ);
        double highHz = config.get(HIGH_HZ);
        if (lowHz >= highHz) {
            throw new InputException(
                    "bandpass.low_hz is " + lowHz + ", but must be below bandpass.high_hz, which is " + highHz);
        }
        if (lowHz >= HIGHEST_CORNER * rateHz) {
            throw new InputException("bandpass.low_hz is " + lowHz + ", but must be below half the sample rate of "
                    + rateHz + " Hz; lower it, or check the rate");
        }
        List<Biquad> sections =
                new ArrayList<>(IirDesign.butterworthHighPass(config.get(HIGHPASS_ORDER), lowHz, rateHz));
        if (highHz < HIGHEST_CORNER * rateHz) {
            sections.addAll(IirDesign.butterworthLowPass(config.get(LOWPASS_ORDER), highHz, rateHz));
        }
        return sections;
    }

    private static Key<Integer> order(String name, int defaultOrder, String help) {
        return Key.integer(name, defaultOrder, 2, 8, help).checked(order -> {
            if (order % 2 != 0) {
                throw new IllegalArgumentException("2, 4, 6 or 8");
            }
            return order;
        });
    }
}
