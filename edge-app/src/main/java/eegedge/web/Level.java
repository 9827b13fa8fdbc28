package eegedge.web;

import java.util.Locale;

/** How much attention something needs, from least to most. The page gives each its own shape and colour. */
enum Level {
    GOOD,
    CORRECTED,
    UNKNOWN,
    WAIT,
    WARN,
    BAD;

    String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
