package eegedge.web.internal;

import java.io.IOException;
import java.util.List;

/** Answers visits, on several threads. If it throws, the client is dropped. */
public interface Pages {
    void answer(Visit visit) throws IOException;

    /** Whether this address takes POST, and nothing else. All others are read-only. */
    default boolean takesPostAt(List<String> path) {
        return false;
    }

    /** Answers a visit that lacks the token. */
    default void askForToken(Visit visit) throws IOException {
        visit.header("WWW-Authenticate", "Basic realm=\"eeg-edge hub\"");
        visit.refuse(401, "Log in with any name, and the value of web.token as the password.");
    }
}
