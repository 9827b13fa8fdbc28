package eegedge.hub.page.internal;

import eegedge.config.Config;
import eegedge.hub.store.internal.Database;
import eegedge.hub.store.internal.StoreReader;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How all devices stand. It reads only those that have changed, and however many ask, that takes a tenth of the time at most. */
public final class Overview {
    private static final int REST_FACTOR = 9;
    private static final long LONGEST_REST_NANOS = 5_000_000_000L;

    private final Database database;
    private final Config config;
    private final Map<String, Known> known = new HashMap<>();
    private List<Standing> latest = List.of();
    private long staleNanos = System.nanoTime();

    private record Known(String version, Facts facts) {}

    public Overview(Database database, Config config) {
        this.database = database;
        this.config = config;
    }

    /** Those in trouble first. */
    public synchronized List<Standing> devices() {
        long start = System.nanoTime();
        if (start - staleNanos >= 0) {
            try (StoreReader store = database.read()) {
                Map<String, String> versions = store.devices();
                known.entrySet().removeIf(one -> !one.getValue().version.equals(versions.get(one.getKey())));
                versions.forEach(
                        (device, version) -> known.computeIfAbsent(device, fresh -> read(store, device, version)));
            }
            latest = known.values().stream()
                    .map(one -> new Standing(one.facts, config, System.currentTimeMillis()))
                    .sorted(Standing.TROUBLED_FIRST)
                    .toList();
            long end = System.nanoTime();
            staleNanos = end + Math.min(LONGEST_REST_NANOS, REST_FACTOR * (end - start));
        }
        return latest;
    }

    private static @Nullable Known read(StoreReader store, String device, String version) {
        return store.of(device).map(held -> new Known(version, new Facts(held))).orElse(null);
    }
}
