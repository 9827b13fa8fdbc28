package eegedge.hub.page.internal;

import java.util.Locale;

/** What someone should see to, the most pressing first. */
enum Trouble {
    OFFLINE,
    STALLED,
    LOOSE_ELECTRODE,
    BACKLOG,
    NOT_WORN,
    MISSING;

    String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
