package eegedge.hub.store.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** One connection for reading. What it gives can read further only until it is closed. */
public final class StoreReader implements AutoCloseable {
    private final Sql sql;

    StoreReader(Sql sql) {
        this.sql = sql;
    }

    /** By device, a text that changes whenever what is held for it does. */
    public Map<String, String> devices() {
        Map<String, String> versions = new HashMap<>();
        sql.list(
                        "SELECT name, first_heard, changes FROM device",
                        row -> Map.entry(row.getString(1), row.getLong(2) + "+" + row.getLong(3)))
                .forEach(device -> versions.put(device.getKey(), device.getValue()));
        return versions;
    }

    public Optional<Holdings> of(String device) {
        return Holdings.of(sql, device);
    }

    @Override
    public void close() {
        sql.close();
    }
}
