package eegedge.doctor;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What one check found.
 *
 * @param check its name, which is part of the JSON
 * @param cure empty unless it warns or fails
 * @param figures further fields for the JSON
 */
record Result(String check, Status status, String finding, String cure, Map<String, Object> figures) {
    /** The first semicolon outside brackets. */
    private static final Pattern CAUSE_THEN_CURE = Pattern.compile("; (?![^(]*\\))");

    enum Status {
        OK,
        /** The device will work, but not as well as it could. */
        WARN,
        FAIL,
        SKIP
    }

    static Result ok(String check, String finding) {
        return new Result(check, Status.OK, finding, "", Map.of());
    }

    static Result warn(String check, String finding, String cure) {
        return new Result(check, Status.WARN, finding, cure, Map.of());
    }

    static Result fail(String check, String finding, String cure) {
        return new Result(check, Status.FAIL, finding, cure, Map.of());
    }

    /** From an error worded "cause; cure". One that names no cure gets the given one. */
    static Result fail(String check, RuntimeException error, String usualCure) {
        String message = String.valueOf(error.getMessage());
        Matcher split = CAUSE_THEN_CURE.matcher(message);
        return split.find()
                ? fail(check, message.substring(0, split.start()), message.substring(split.end()))
                : fail(check, message, usualCure);
    }

    static Result skip(String check, String reason) {
        return new Result(check, Status.SKIP, reason, "", Map.of());
    }

    Result with(Map<String, Object> newFigures) {
        return new Result(check, status, finding, cure, newFigures);
    }

    /** File names and devices' answers are quoted, so control characters are taken out. */
    String text() {
        return line(status.name(), check, finding) + (cure.isEmpty() ? "" : line("", "", "Cure: " + cure));
    }

    private static String line(String status, String check, String words) {
        return String.format(Locale.ROOT, "%-4s  %-13s  %s\n", status, check, words.replaceAll("\\p{Cc}+", " "));
    }

    Map<String, @Nullable Object> fields() {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("check", check);
        fields.put("result", status.name().toLowerCase(Locale.ROOT));
        fields.put("finding", finding);
        fields.put("cure", cure.isEmpty() ? null : cure);
        fields.putAll(figures);
        return fields;
    }
}
