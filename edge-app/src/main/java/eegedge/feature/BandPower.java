package eegedge.feature;

import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The power in a band: the integral of the window's spectrum over it. */
final class BandPower {
    static final Feature ALPHA_UV2 = feature("", "alpha_uv2", Band.ALPHA);

    private static final Map<Band, Feature> BY_BAND = Stream.of(Band.values())
            .collect(Collectors.toUnmodifiableMap(band -> band, band -> feature("bands_uv2", band.label, band)));

    private BandPower() {}

    static Feature of(Band band) {
        return Objects.requireNonNull(BY_BAND.get(band));
    }

    private static Feature feature(String group, String name, Band band) {
        return new Feature(
                group,
                name,
                ("Power from " + band.lowHz + " to " + band.highHz + " Hz.").replace(".0 ", " "),
                0,
                Double.POSITIVE_INFINITY,
                context -> context.measures(band) ? window -> context.powerUv2(window, band, band) : Meter.NOTHING,
                risks -> risks.of(band));
    }
}
