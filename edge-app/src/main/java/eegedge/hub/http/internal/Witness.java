package eegedge.hub.http.internal;

import eegedge.hub.store.internal.Audit;
import eegedge.hub.store.internal.StoreException;
import eegedge.hub.store.internal.StoreSession;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Records what visitors do. A page asks again every few seconds, so seeing the same thing counts once in a while. */
final class Witness {
    private static final Logger LOG = LoggerFactory.getLogger(Witness.class);
    private static final Duration SAME_SIGHT = Duration.ofMinutes(10);

    private final Map<List<String>, Long> seenMillis = new ConcurrentHashMap<>();

    /** If the store cannot take it, the log does, so that a full disk does not shut the carers out. */
    void record(Supplier<StoreSession> store, String who, Audit.Action action, String subject, String detail) {
        long nowMillis = System.currentTimeMillis();
        if (action == Audit.Action.SAW || action == Audit.Action.WAS_REFUSED) {
            seenMillis.values().removeIf(millis -> millis < nowMillis - SAME_SIGHT.toMillis());
            if (seenMillis.putIfAbsent(List.of(who, action.label(), subject, detail), nowMillis) != null) {
                return;
            }
        }
        try {
            store.get().audit.add(who, action, subject, detail);
        } catch (StoreException e) {
            LOG.warn("The store could not record that {} {} {} {}", who, action.label(), subject, detail);
        }
    }
}
