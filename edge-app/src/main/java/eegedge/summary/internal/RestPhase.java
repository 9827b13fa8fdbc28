package eegedge.summary.internal;

import eegedge.output.Event;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Where a guided rest stands. */
public enum RestPhase {
    WAITING,
    EYES_OPEN,
    EYES_CLOSED,
    DONE,
    CANCELLED,
    FAILED;

    public static final String KIND = "rest";

    /** Null for an event of another kind. */
    public static @Nullable RestPhase of(Event event) {
        return event.kind().equals(KIND)
                ? valueOf(String.valueOf(event.details().get("phase")).toUpperCase(Locale.ROOT))
                : null;
    }

    /** The seconds that are left of the phase which this event announced, at this time of the stream; 0 if it has no end. */
    public static double secondsLeft(Event event, double rateHz, double nowSeconds) {
        return event.details().get("duration_s") instanceof Number seconds
                ? Math.max(0, event.firstSample() / rateHz + seconds.doubleValue() - nowSeconds)
                : 0;
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    public boolean isOver() {
        return this == DONE || this == CANCELLED || this == FAILED;
    }

    Event at(long sample) {
        return Event.of(KIND, sample).with("phase", label());
    }
}
