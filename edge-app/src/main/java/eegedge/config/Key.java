package eegedge.config;

import eegedge.config.internal.Decimals;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * A setting: its dotted name, default, meaning and allowed values. Declare it beside the code that reads it.
 *
 * @param parser takes a TOML value or typed text, and throws IllegalArgumentException saying what it expected
 */
public record Key<T>(String name, T defaultValue, String help, Function<Object, T> parser) {
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");

    public static Key<Boolean> flag(String name, boolean defaultValue, String help) {
        return new Key<>(
                name, defaultValue, help, value -> switch (scalar(value).strip().toLowerCase(Locale.ROOT)) {
                    case "true", "yes", "on" -> true;
                    case "false", "no", "off" -> false;
                    default -> throw new IllegalArgumentException("true or false");
                });
    }

    public static Key<Integer> integer(String name, int defaultValue, int min, int max, String help) {
        return new Key<>(name, defaultValue, help, value -> {
            double number = decimal(value);
            if (!(number >= min && number <= max) || number != Math.rint(number)) {
                throw new IllegalArgumentException("a whole number from " + min + " to " + max);
            }
            return (int) number;
        });
    }

    public static Key<Double> number(String name, double defaultValue, double min, double max, String help) {
        return new Key<>(name, defaultValue, help, value -> {
            double number = decimal(value);
            if (!(number >= min && number <= max)) {
                throw new IllegalArgumentException(
                        "a number from " + Decimals.plain(min) + " to " + Decimals.plain(max));
            }
            return number;
        });
    }

    public static Key<String> text(String name, String defaultValue, String help) {
        return new Key<>(name, defaultValue, help, Key::scalar);
    }

    /** One of the given words, typed in any letter case. */
    public static Key<String> choice(String name, String defaultValue, List<String> choices, String help) {
        return new Key<>(
                name,
                defaultValue,
                help,
                value -> choices.stream()
                        .filter(scalar(value).strip()::equalsIgnoreCase)
                        .findFirst()
                        .orElseThrow(() -> new IllegalArgumentException("one of " + String.join(", ", choices))));
    }

    /** A TOML array, or text separated by commas. */
    public static Key<List<String>> list(String name, List<String> defaultValue, String help) {
        return new Key<>(name, defaultValue, help, value -> {
            List<String> items = new ArrayList<>();
            for (Object item : value instanceof List<?> array
                    ? array
                    : List.of(scalar(value).split(",", -1))) {
                items.add(scalar(item).strip());
            }
            return items.equals(List.of("")) ? List.of() : List.copyOf(items);
        });
    }

    /** The same key with a further check, which throws IllegalArgumentException saying what it expected. */
    public Key<T> checked(Function<T, T> check) {
        return new Key<>(name, defaultValue, help, parser.andThen(check));
    }

    private static String scalar(Object value) {
        if (!(value instanceof String || value instanceof Number || value instanceof Boolean)) {
            throw new IllegalArgumentException("a single value: text in quotes, a number, true or false");
        }
        return value.toString();
    }

    private static double decimal(Object value) {
        String text = scalar(value).strip();
        return DECIMAL.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
    }
}
