package eegedge.hub.page.internal;

import eegedge.config.Config;
import eegedge.hub.store.internal.Database;
import eegedge.hub.store.internal.DeviceRow;
import eegedge.hub.store.internal.StoreSession;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** How all devices stand. It reads only those that have changed, and however many ask, that takes a tenth of the time at most. */
public final class Overview {
    private static final int REST_FACTOR = 9;
    private static final long LONGEST_REST_NANOS = 5_000_000_000L;

    private final Database database;
    private final Config config;
    private final Map<String, Facts> known = new HashMap<>();
    private List<Standing> latest = List.of();
    private long staleNanos = System.nanoTime();

    public Overview(Database database, Config config) {
        this.database = database;
        this.config = config;
    }

    /** Those in trouble first. */
    public synchronized List<Standing> devices() {
        long start = System.nanoTime();
        if (start - staleNanos >= 0) {
            try (StoreSession store = database.open()) {
                Map<String, DeviceRow> rows = store.devices();
                known.keySet().retainAll(rows.keySet());
                rows.forEach((device, row) -> known.compute(
                        device,
                        (same, old) -> old != null && old.row.changes().equals(row.changes())
                                ? old
                                : new Facts(row, store.of(row))));
                long nowMillis = System.currentTimeMillis();
                Map<String, Duty> duties = Duty.all(store, nowMillis);
                latest = known.values().stream()
                        .map(one ->
                                new Standing(one, duties.getOrDefault(one.row.name(), Duty.UNKNOWN), config, nowMillis))
                        .sorted(Standing.TROUBLED_FIRST)
                        .toList();
            }
            long end = System.nanoTime();
            staleNanos = end + Math.min(LONGEST_REST_NANOS, REST_FACTOR * (end - start));
        }
        return latest;
    }
}
