package eegedge.hub.store.internal;

import eegedge.error.InputException;

/** The store holds nothing of that name. */
public final class UnknownException extends InputException {
    private static final long serialVersionUID = 1L;

    public UnknownException(String message) {
        super(message);
    }
}
