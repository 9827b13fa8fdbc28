package eegedge.config;

import eegedge.config.internal.Decimals;
import java.util.List;
import java.util.stream.Collectors;

/** Writes values as TOML. */
final class Toml {
    private Toml() {}

    static String value(Object value) {
        if (value instanceof List<?> list) {
            return list.stream().map(Toml::value).collect(Collectors.joining(", ", "[", "]"));
        }
        if (value instanceof Double number) {
            return Decimals.plain(number);
        }
        return value instanceof String text ? "\"" + org.tomlj.Toml.tomlEscape(text) + "\"" : value.toString();
    }
}
