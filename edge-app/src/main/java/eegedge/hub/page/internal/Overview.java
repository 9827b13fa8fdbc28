package eegedge.hub.page.internal;

import eegedge.config.Config;
import eegedge.hub.store.internal.Database;
import eegedge.hub.store.internal.Holdings;
import eegedge.hub.store.internal.Sql;
import java.util.List;

/** How all devices stand. However many ask, working it out takes a tenth of the time at most. */
public final class Overview {
    private static final int REST_FACTOR = 9;
    private static final long LONGEST_REST_NANOS = 5_000_000_000L;

    private final Database database;
    private final Config config;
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
            try (Sql sql = database.connect()) {
                latest = Holdings.devices(sql).stream()
                        .flatMap(device -> Holdings.of(sql, device).stream())
                        .map(held -> new Standing(held, config, System.currentTimeMillis()))
                        .sorted(Standing.TROUBLED_FIRST)
                        .toList();
            }
            long end = System.nanoTime();
            staleNanos = end + Math.min(LONGEST_REST_NANOS, REST_FACTOR * (end - start));
        }
        return latest;
    }
}
