package eegedge.source;

import eegedge.config.Key;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Kinds of key that the sources share. */
final class KeyTypes {
    private KeyTypes() {}

    /** One of a few whole numbers. The reason, if any, follows the list in the complaint. */
    static Key<Integer> oneOf(String name, int defaultValue, List<Integer> allowed, String reason, String help) {
        String expected = "one of " + allowed.stream().map(String::valueOf).collect(Collectors.joining(", ")) + reason;
        Key<Integer> number = Key.integer(name, defaultValue, Integer.MIN_VALUE, Integer.MAX_VALUE, help);
        return new Key<>(name, defaultValue, help, value -> {
            try {
                Integer parsed = number.parser().apply(value);
                if (allowed.contains(parsed)) {
                    return parsed;
                }
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException(expected, e);
            }
            throw new IllegalArgumentException(expected);
        });
    }

    /** A list of what the given key takes singly, under its name. It may be empty only if its default is. */
    static <T> Key<List<T>> listOf(Key<T> item, List<T> defaultValue) {
        Key<List<String>> words = Key.list(item.name(), List.of(), item.help());
        return new Key<>(item.name(), defaultValue, item.help(), value -> {
            List<T> items = words.parser().apply(value).stream()
                    .map(word -> item.parser().apply(word))
                    .toList();
            if (items.isEmpty() && !defaultValue.isEmpty()) {
                throw new IllegalArgumentException("at least one value");
            }
            return items;
        });
    }

    /** The lower-case name of one of an enum's constants. */
    static Key<String> choice(String name, Enum<?> defaultValue, String help) {
        return Key.choice(
                name,
                word(defaultValue),
                Arrays.stream(defaultValue.getDeclaringClass().getEnumConstants())
                        .map(KeyTypes::word)
                        .toList(),
                help);
    }

    static <E extends Enum<E>> E constant(Class<E> type, String word) {
        return Enum.valueOf(type, word.toUpperCase(Locale.ROOT));
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
