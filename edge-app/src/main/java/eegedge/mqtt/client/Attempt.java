package eegedge.mqtt.client;

import javax.net.ssl.SSLHandshakeException;
import org.jspecify.annotations.Nullable;

/**
 * The steps by which a connection finds its version of MQTT. Only version 5 says when a message is refused, so a
 * passing fault must not pass for an older broker: one that just hangs up has to take 3.1.1 and hang up on 5 again.
 */
enum Attempt {
    VERSION_5,
    /** Only shows that the broker is there. It logs out again. */
    TRIAL_OF_VERSION_3,
    VERSION_5_AGAIN,
    VERSION_3;

    boolean isVersion5() {
        return this == VERSION_5 || this == VERSION_5_AGAIN;
    }

    /** What to try after a broker that was reached did not let this one in, or null if the version is not the trouble. */
    @Nullable
    Attempt afterFailure(Throwable cause) {
        if (!isVersion5() || cause instanceof SSLHandshakeException) {
            return null;
        }
        if (cause instanceof Refusal refusal) {
            return refusal.asksForOlderVersion() ? VERSION_3 : null;
        }
        return this == VERSION_5 ? TRIAL_OF_VERSION_3 : VERSION_3;
    }
}
