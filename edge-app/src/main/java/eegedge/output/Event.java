package eegedge.output;

import eegedge.frontend.Flags;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Something that happened at a sample, by its index at the output rate.
 *
 * @param details further published fields: text, numbers (NaN for unknown), booleans, and lists or maps of those
 */
public record Event(String kind, long firstSample, Map<String, Object> details) {
    public Event {
        details = Collections.unmodifiableMap(new LinkedHashMap<>(details));
    }

    public static Event of(String kind, long firstSample) {
        return new Event(kind, firstSample, Map.of());
    }

    public static Event gap(long firstSample, long samples, String cause) {
        return of("gap", firstSample).with("samples", samples).with("cause", cause);
    }

    public static Event marker(long firstSample, String text) {
        return of("marker", firstSample).with("text", text);
    }

    /** A flagged stretch of one channel. A length of 0 announces one that has begun and goes on. */
    public static Event episode(int flag, String channel, long firstSample, long samples, boolean corrected) {
        Event event = of(Flags.NAMES.get(Integer.numberOfTrailingZeros(flag)), firstSample)
                .with("channel", channel);
        return samples == 0
                ? event.with("ongoing", true)
                : event.with("samples", samples).with("corrected", corrected);
    }

    public Event with(String field, Object value) {
        Map<String, Object> more = new LinkedHashMap<>(details);
        more.put(field, value);
        return new Event(kind, firstSample, more);
    }
}
