package eegedge.summary.internal;

import eegedge.feature.Band;
import eegedge.output.Event;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The figures of one stretch of a wear, or of a guided rest. */
public record Summary(
        long firstSample, double seconds, Cause cause, String method, Estimate asymmetry, List<OfChannel> channels) {
    public static final String KIND = "summary";
    private static final MathContext DIGITS = new MathContext(5);

    /** What ended the stretch. */
    public enum Cause {
        WEAR_END,
        INTERVAL,
        REST,
        STOP,
        END_OF_FILE,
        INTERRUPTED;

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** For each step of so many seconds, the windows in which alpha was usable, and those of them that needed no correction. */
    public record Course(long firstSecond, int stepSeconds, List<Integer> usable, List<Integer> untouched) {}

    /** The figures of one channel. It has an alpha reactivity only after a guided rest. */
    public record OfChannel(
            String name,
            Course course,
            Map<Band, Estimate> bandsUv2,
            Estimate alphaRelative,
            Estimate dominantHz,
            Estimate aperiodicExponent,
            Estimate thetaAlphaRatio,
            @Nullable Estimate alphaReactivity,
            @Nullable SpectrumFit spectrum) {
        public int usableSeconds() {
            return course.usable.stream().mapToInt(Integer::intValue).sum();
        }

        public Estimate powerUv2(Band band) {
            return Objects.requireNonNull(bandsUv2.get(band));
        }

        /** Whether a filter that came before ours has cost it its slope. */
        public boolean filteredInput() {
            return aperiodicExponent.whyNot() == WhyNot.FILTERED;
        }

        private Map<String, Object> fields() {
            Map<String, Object> fields = new LinkedHashMap<>();
            Map<String, Object> whyNot = new LinkedHashMap<>();
            Map<String, Object> powers = new LinkedHashMap<>();
            Map<String, Object> intervals = new LinkedHashMap<>();
            fields.put("name", name);
            fields.put("usable_s", usableSeconds());
            put(fields, whyNot, "alpha_uv2", powerUv2(Band.ALPHA));
            put(fields, whyNot, "alpha_rel", alphaRelative);
            bandsUv2.forEach((band, power) -> {
                powers.put(band.label, rounded(power.value()));
                intervals.put(band.label, interval(power));
                explain(whyNot, band.label, power);
            });
            fields.put("bands_uv2", powers);
            fields.put("bands_uv2_ci", intervals);
            put(fields, whyNot, "dominant_hz", dominantHz);
            put(fields, whyNot, "aperiodic_exponent", aperiodicExponent);
            put(fields, whyNot, "theta_alpha_ratio", thetaAlphaRatio);
            if (alphaReactivity != null) {
                put(fields, whyNot, "alpha_reactivity", alphaReactivity);
            }
            fields.put("why_not", whyNot);
            return fields;
        }
    }

    public Event event() {
        Map<String, Object> fields = new LinkedHashMap<>();
        Map<String, Object> whyNot = new LinkedHashMap<>();
        fields.put("duration_s", toTenths(seconds));
        fields.put("cause", cause.label());
        fields.put("method", method);
        put(fields, whyNot, "asymmetry", asymmetry);
        fields.put("why_not", whyNot);
        fields.put("channels", channels.stream().map(OfChannel::fields).toList());
        return new Event(KIND, firstSample, fields);
    }

    /** Whether any channel of a summary's event has a figure for alpha. */
    public static boolean hasAlpha(Event summary) {
        return summary.details().get("channels") instanceof List<?> channels
                && channels.stream()
                        .anyMatch(channel -> channel instanceof Map<?, ?> fields
                                && fields.get("alpha_uv2") instanceof Double power
                                && !power.isNaN());
    }

    static double toTenths(double seconds) {
        return Math.rint(10 * seconds) / 10;
    }

    private static void put(Map<String, Object> fields, Map<String, Object> whyNot, String name, Estimate figure) {
        fields.put(name, rounded(figure.value()));
        fields.put(name + "_ci", interval(figure));
        explain(whyNot, name, figure);
    }

    private static void explain(Map<String, Object> whyNot, String name, Estimate figure) {
        WhyNot reason = figure.whyNot();
        if (reason != null) {
            whyNot.put(name, reason.label());
        }
    }

    /** NaN is published as null. */
    private static Object interval(Estimate figure) {
        return figure.exists() ? List.of(rounded(figure.low()), rounded(figure.high())) : Double.NaN;
    }

    private static double rounded(double value) {
        return Double.isFinite(value) ? new BigDecimal(value, DIGITS).doubleValue() : Double.NaN;
    }
}
