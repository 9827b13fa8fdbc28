package eegedge.feature;

import java.util.stream.Stream;

/** Alpha's share of the power in all bands, which means nothing once a stage has removed one. */
final class RelativeAlpha {
    static final Feature FEATURE = new Feature(
            "",
            "alpha_rel",
            "Alpha's share of the power from 0.5 to 45 Hz.",
            0,
            1,
            RelativeAlpha::meter,
            Risks::ofAlphasShare);

    private RelativeAlpha() {}

    private static Meter meter(Meter.Context context) {
        if (!context.measures(Band.ALPHA) || !Stream.of(Band.values()).allMatch(context::keeps)) {
            return Meter.NOTHING;
        }
        return window ->
                context.powerUv2(window, Band.ALPHA, Band.ALPHA) / context.powerUv2(window, Band.DELTA, Band.GAMMA);
    }
}
