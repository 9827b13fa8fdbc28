package eegedge.output;

import java.util.Map;
import java.util.concurrent.CompletableFuture;

/**
 * What a remote command may ask of the service, from any thread. Each future completes with further fields for
 * the reply, or fails with an exception whose message says why not.
 */
public interface Controls {
    CompletableFuture<Map<String, Object>> start();

    CompletableFuture<Map<String, Object>> stop();

    CompletableFuture<Map<String, Object>> marker(String text);

    /** The reply holds "impedance_ohms", a map from channel name to ohms. */
    CompletableFuture<Map<String, Object>> measureImpedance();

    /** Starts a guided rest. The reply comes at once, and events of the kind "rest" follow. */
    default CompletableFuture<Map<String, Object>> rest() {
        return CompletableFuture.failedFuture(new IllegalStateException("this service has no guided rest"));
    }

    default CompletableFuture<Map<String, Object>> cancelRest() {
        return CompletableFuture.failedFuture(new IllegalStateException("no rest is under way"));
    }
}
