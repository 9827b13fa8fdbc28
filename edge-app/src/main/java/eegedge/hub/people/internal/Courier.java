package eegedge.hub.people.internal;

import java.io.IOException;
import java.time.Duration;

/** A way of sending the digest. */
interface Courier {
    Duration PATIENCE = Duration.ofSeconds(20);

    String way();

    /** What it throws names the cause, and no secret. */
    void send(Digest digest) throws IOException, InterruptedException;
}
