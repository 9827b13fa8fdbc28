package eegedge.hub.store.internal;

import eegedge.config.internal.Sha256;
import eegedge.error.DeviceException;
import java.util.List;
import java.util.stream.Stream;

/** Deletes all that is held for a device or a person. Hubs may be running meanwhile. */
public final class Eraser {
    private static final List<String> TABLES = List.of("frame", "feature", "event", "summary", "clock_step");
    private static final int BATCH_ROWS = 5000;

    private final Database database;
    private final Sql sql;

    private record Dated(long seq, long firstSample, long t) {}

    Eraser(Database database, Sql sql) {
        this.database = database;
        this.sql = sql;
    }

    /** Its assignments go too. An erasure that broke off can be run again. */
    public void erase(DeviceRow row) {
        String device = row.name();
        mark(device, true);
        for (long stream : streams(device)) {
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
            streams(device).forEach(this::deleteStream);
            sql.update("DELETE FROM outlook WHERE person IN (SELECT person FROM assignment WHERE device = ?)", device);
            sql.update("DELETE FROM assignment WHERE device = ?", device);
            sql.update("DELETE FROM retired WHERE device = ?", device);
            mark(device, false);
            return devices;
        });
        clearLog();
    }

    /** From its first step on, none of their data is shown. If it breaks off, a hub's next sweep deletes the rest. */
    public void erase(Person person) {
        long nowMillis = System.currentTimeMillis();
        var unused = sql.inTransaction(() -> {
            sql.update("DELETE FROM assignment WHERE person = ? AND from_t > ?", person.id(), nowMillis);
            sql.update(
                    "UPDATE assignment SET to_t = ? WHERE person = ? AND to_t > ?", nowMillis, person.id(), nowMillis);
            person.devices().forEach(device -> mark(device, lastErasedMillis(sql, device) == Long.MAX_VALUE));
            return sql.update("DELETE FROM person WHERE id = ?", person.id());
        });
        person.devices().forEach(this::purge);
        clearLog();
    }

    /** Deletes what has arrived of people since they were erased. Returns how many messages that was. */
    long purgeLateArrivals() {
        return sql.list("SELECT DISTINCT device FROM assignment WHERE person IS NULL", row -> row.getString(1)).stream()
                .mapToLong(this::purge)
                .sum();
    }

    private long purge(String device) {
        long deleted = 0;
        for (StoredStream stream : Streams.of(sql, device)) {
            Span around = new Span(
                    Math.min(stream.startMillis(), stream.possible(0, 0, 0).from()),
                    Math.max(stream.endMillis(), stream.heardMillis()) + 1);
            if (stream.isEmpty() || !(stream.isAmended() || stream.owners.mayBeErased(around))) {
                continue;
            }
            long own = Stream.of(Table.values())
                    .mapToLong(table -> purge(stream, table))
                    .sum();
            if (own > 0) {
                forgetIfEmptied(stream);
                DeviceRow.noteResults(sql, device);
            }
            deleted += own;
        }
        return deleted;
    }

    /** A message goes by its start, so a summary that lasts over a handover goes with the person who began it. */
    private long purge(StoredStream stream, Table table) {
        long deleted = 0;
        for (Span times : stream.sentTimesOfErased()) {
            List<Dated> rows = List.of();
            do {
                rows = sql.list(
                        "SELECT seq, first_sample, t FROM " + table.label
                                + " WHERE stream = ? AND t >= ? AND t < ? AND (t > ? OR seq > ?) ORDER BY t, seq LIMIT "
                                + BATCH_ROWS,
                        row -> new Dated(row.getLong(1), row.getLong(2), row.getLong(3)),
                        stream.id,
                        rows.isEmpty() ? times.from() : rows.get(BATCH_ROWS - 1).t,
                        times.to(),
                        rows.isEmpty() ? times.from() : rows.get(BATCH_ROWS - 1).t,
                        rows.isEmpty() ? -1 : rows.get(BATCH_ROWS - 1).seq);
                deleted += delete(
                        stream,
                        table,
                        rows.stream().filter(row -> isErased(stream, row)).toList());
            } while (rows.size() == BATCH_ROWS);
        }
        return deleted;
    }

    private static boolean isErased(StoredStream stream, Dated row) {
        return stream.owners.isErased(stream.possible(row.firstSample, stream.corrected(row.firstSample, row.t), 0));
    }

    private int delete(StoredStream stream, Table table, List<Dated> rows) {
        List<List<Long>> keys =
                rows.stream().map(row -> List.of(stream.id, row.seq)).toList();
        return rows.isEmpty()
                ? 0
                : sql.inTransaction(() -> {
                    sql.updateEach("DELETE FROM " + table.label + " WHERE stream = ? AND seq = ?", keys);
                    if (table == Table.EVENT) {
                        sql.updateEach("DELETE FROM summary WHERE stream = ? AND seq = ?", keys);
                    }
                    return rows.size();
                });
    }

    /** The reasons that carers gave go with the wears, and the stream goes once it holds nobody else's messages. */
    private void forgetIfEmptied(StoredStream stream) {
        sql.update(
                "DELETE FROM amendment WHERE stream = ? AND NOT EXISTS (SELECT 1 FROM event e WHERE e.stream = amendment.stream"
                        + " AND e.first_sample >= amendment.from_sample AND e.first_sample < amendment.to_sample)",
                stream.id);
        if (sql.update("DELETE FROM stream WHERE id = ?" + Table.NONE_HOLDS_THE_STREAM, stream.id) > 0) {
            deleteStream(stream.id);
        }
    }

    private void deleteStream(long stream) {
        sql.update("DELETE FROM stream WHERE id = ?", stream);
        TABLES.forEach(table -> sql.update("DELETE FROM " + table + " WHERE stream = ?", stream));
    }

    /** SQLite's log still holds the pages as they were. */
    private void clearLog() {
        if (database.file() != null
                && sql.number("PRAGMA wal_checkpoint(TRUNCATE)").orElse(0L) != 0) {
            throw new DeviceException("it is erased, but " + database.name()
                    + "-wal is in use and may hold copies; stop the hub once to clear it");
        }
    }

    /** Whether it was erased, and has sent nothing since. */
    static boolean staysErased(Sql sql, String device) {
        return sql.number(
                        "SELECT 1 FROM erased WHERE name_sha256 = ? AND NOT EXISTS (SELECT 1 FROM device WHERE name = ?)",
                        Sha256.hex(device),
                        device)
                .isPresent();
    }

    /** 0 if never, and the end of time while it is being erased. */
    static long lastErasedMillis(Sql sql, String device) {
        return sql
                .list(
                        "SELECT * FROM erased WHERE name_sha256 = ?",
                        row -> row.getInt("under_way") == 1 ? Long.MAX_VALUE : row.getLong("erased_at"),
                        Sha256.hex(device))
                .stream()
                .findFirst()
                .orElse(0L);
    }

    private void mark(String device, boolean underWay) {
        sql.update(
                "INSERT INTO erased VALUES (?, ?, ?) ON CONFLICT (name_sha256)"
                        + " DO UPDATE SET erased_at = excluded.erased_at, under_way = excluded.under_way",
                Sha256.hex(device),
                System.currentTimeMillis(),
                underWay ? 1 : 0);
    }

    private List<Long> streams(String device) {
        return sql.list("SELECT id FROM stream WHERE device = ?", row -> row.getLong(1), device);
    }
}
