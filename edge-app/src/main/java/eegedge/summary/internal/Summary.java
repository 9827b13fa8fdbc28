package eegedge.summary.internal;

import eegedge.feature.Band;
import eegedge.output.Event;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The figures of one stretch of a wear, or of a guided rest. */
public record Summary(long firstSample, double seconds, Cause cause, Estimate asymmetry, List<OfChannel> channels) {
    public static final String KIND = "summary";
    private static final MathContext DIGITS = new MathContext(5);

    /** What ended the stretch. */
    public enum Cause {
        WEAR_END,
        INTERVAL,
        REST,
        STOP,
        END_OF_FILE;

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** The figures of one channel. It has an alpha reactivity only after a guided rest. */
    public record OfChannel(
            String name,
            int usableSeconds,
            Map<Band, Estimate> bandsUv2,
            Estimate alphaRelative,
            Estimate dominantHz,
            Estimate aperiodicExponent,
            Estimate thetaAlphaRatio,
            @Nullable Estimate alphaReactivity,
            @Nullable SpectrumFit spectrum,
            boolean filteredInput) {

        public Estimate powerUv2(Band band) {
            return bandsUv2.getOrDefault(band, Estimate.NONE);
        }

        private Map<String, Object> fields() {
            Map<String, Object> powers = new LinkedHashMap<>();
            Map<String, Object> intervals = new LinkedHashMap<>();
            bandsUv2.forEach((band, power) -> {
                powers.put(band.label, rounded(power.value()));
                intervals.put(band.label, interval(power));
            });
            Map<String, Object> fields = new LinkedHashMap<>();
            fields.put("name", name);
            fields.put("usable_s", usableSeconds);
            put(fields, "alpha_uv2", powerUv2(Band.ALPHA));
            put(fields, "alpha_rel", alphaRelative);
            fields.put("bands_uv2", powers);
            fields.put("bands_uv2_ci", intervals);
            put(fields, "dominant_hz", dominantHz);
            put(fields, "aperiodic_exponent", aperiodicExponent);
            put(fields, "theta_alpha_ratio", thetaAlphaRatio);
            if (alphaReactivity != null) {
                put(fields, "alpha_reactivity", alphaReactivity);
            }
            if (filteredInput) {
                fields.put("why_not", Map.of("aperiodic_exponent", "filtered"));
            }
            return fields;
        }
    }

    public Event event() {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("duration_s", toTenths(seconds));
        fields.put("cause", cause.label());
        put(fields, "asymmetry", asymmetry);
        fields.put("channels", channels.stream().map(OfChannel::fields).toList());
        return new Event(KIND, firstSample, fields);
    }

    static double toTenths(double seconds) {
        return Math.rint(10 * seconds) / 10;
    }

    private static void put(Map<String, Object> fields, String name, Estimate figure) {
        fields.put(name, rounded(figure.value()));
        fields.put(name + "_ci", interval(figure));
    }

    /** NaN is published as null. */
    private static Object interval(Estimate figure) {
        return figure.exists() ? List.of(rounded(figure.low()), rounded(figure.high())) : Double.NaN;
    }

    private static double rounded(double value) {
        return Double.isFinite(value) ? new BigDecimal(value, DIGITS).doubleValue() : Double.NaN;
    }
}
