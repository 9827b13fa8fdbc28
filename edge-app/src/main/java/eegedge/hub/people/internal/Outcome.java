package eegedge.hub.people.internal;

import java.util.Locale;

/** How a person's day went. Where a day has several wears, the first of these that holds is its outcome. */
enum Outcome {
    DONE,
    /** A wear may have been on that day, but its date is unsure. */
    UNSURE,
    FAILED,
    /** It is being worn, or was today, and has no summary yet. */
    BEGUN,
    LEFT_OUT,
    MISSED,
    /** It is today, and the wear is still to come. */
    DUE,
    /** No wear was due. */
    FREE,
    NO_DEVICE;

    boolean needsCall() {
        return this == FAILED || this == MISSED;
    }

    /** Whether it shows how the programme is going. */
    boolean isTelling() {
        return this != BEGUN && this != DUE && this != FREE && this != NO_DEVICE;
    }

    String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
