package eegedge.hub.store.internal;

import eegedge.error.DeviceException;

/** The database failed. The message names it and the cause, and never its password. */
public final class StoreException extends DeviceException {
    private static final long serialVersionUID = 1L;

    private final boolean away;

    StoreException(String message, boolean away) {
        super(message);
        this.away = away;
    }

    /** Whether the server cannot be reached, or is starting or stopping, so that waiting may help. */
    public boolean isAway() {
        return away;
    }
}
