package eegedge.hub.store.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import eegedge.error.DeviceException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;

/** Deletes all that is held for a device. Hubs may be running meanwhile, and an erasure that broke off can be run again. */
public final class Eraser {
    private static final List<String> TABLES = List.of("frame", "feature", "event", "summary", "clock_step");
    private static final int BATCH_ROWS = 5000;

    private Eraser() {}

    public static void erase(Database database, String device) {
        try (Sql sql = database.connect()) {
            mark(sql, device, true);
            for (long stream : streams(sql, device)) {
                for (String table : TABLES) {
                    String some = "DELETE FROM " + table + " WHERE stream = ? AND seq IN (SELECT seq FROM " + table
                            + " WHERE stream = ? LIMIT " + BATCH_ROWS + ")";
                    int deleted;
                    do {
                        deleted = sql.update(some, stream, stream);
                    } while (deleted >= BATCH_ROWS);
                }
            }
            // What has come meanwhile goes together with the streams, after which no hub can add to them.
            var unused = sql.inTransaction(() -> {
                int devices = sql.update("DELETE FROM device WHERE name = ?", device);
                for (long stream : streams(sql, device)) {
                    sql.update("DELETE FROM stream WHERE id = ?", stream);
                    TABLES.forEach(table -> sql.update("DELETE FROM " + table + " WHERE stream = ?", stream));
                }
                mark(sql, device, false);
                return devices;
            });
            if (database.file() != null) {
                // The log still holds the pages as they were.
                var busy = sql.number("PRAGMA wal_checkpoint(TRUNCATE)");
                if (busy.orElse(0L) != 0) {
                    throw new DeviceException("the device is erased, but " + database.name()
                            + "-wal is in use and may hold copies; stop the hub once to clear it");
                }
            }
        }
    }

    /** Whether it was erased, and has sent nothing since. */
    static boolean staysErased(Sql sql, String device) {
        return sql.number(
                        "SELECT 1 FROM erased WHERE name_sha256 = ? AND NOT EXISTS (SELECT 1 FROM device WHERE name = ?)",
                        sha256(device),
                        device)
                .isPresent();
    }

    /** 0 if never, and the end of time while it is being erased. */
    static long lastErasedMillis(Sql sql, String device) {
        return sql
                .list(
                        "SELECT * FROM erased WHERE name_sha256 = ?",
                        row -> row.getInt("under_way") == 1 ? Long.MAX_VALUE : row.getLong("erased_at"),
                        sha256(device))
                .stream()
                .findFirst()
                .orElse(0L);
    }

    private static void mark(Sql sql, String device, boolean underWay) {
        sql.update(
                "INSERT INTO erased VALUES (?, ?, ?) ON CONFLICT (name_sha256)"
                        + " DO UPDATE SET erased_at = excluded.erased_at, under_way = excluded.under_way",
                sha256(device),
                System.currentTimeMillis(),
                underWay ? 1 : 0);
    }

    private static List<Long> streams(Sql sql, String device) {
        return sql.list("SELECT id FROM stream WHERE device = ?", row -> row.getLong(1), device);
    }

    private static String sha256(String name) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(name.getBytes(UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JVM has SHA-256", e);
        }
    }
}
