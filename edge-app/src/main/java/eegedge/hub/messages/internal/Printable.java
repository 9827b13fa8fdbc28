package eegedge.hub.messages.internal;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Locale;
import java.util.regex.Pattern;

/** Makes what came over the network safe and short enough to show. */
public final class Printable {
    /** Control codes, direction overrides and line separators. */
    private static final Pattern UNSAFE = Pattern.compile("[\\p{C}\\p{Zl}\\p{Zp}]");

    private Printable() {}

    public static String text(String text, int longest) {
        String kept = text.length() > longest ? text.substring(0, longest - 1) + "~" : text;
        return UNSAFE.matcher(kept).replaceAll("?");
    }

    /** A dash where there is no measurement. */
    public static String number(JsonNode value, int decimals) {
        return value.isNumber() ? format("%." + decimals + "f", value.doubleValue()) : "-";
    }

    @SuppressWarnings("AnnotateFormatMethod") // Some patterns are built from a column's width.
    public static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
