package eegedge.hub.store.internal;

import eegedge.config.Config;
import eegedge.config.Key;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Deletes what has been kept for its time, from the start of each stream, a little in each transaction. */
public final class Retention {
    private static final int BATCH_MESSAGES = 1000;
    /** A wear is kept for as long as its summary. */
    private static final String RESULTS = "('" + String.join("', '", Holdings.RESULTS) + "')";

    /** A device states its last streams again and again, and must not bring back one that has gone. */
    private static final int NEWEST_KEPT_STREAMS = 32;

    /** What a later step of the clock has added to a message that ages from its own t. */
    private static final String STEPS_SINCE = "COALESCE((SELECT SUM(step_ms) FROM clock_step c"
            + " WHERE m.aged_from = m.t AND c.stream = m.stream AND c.first_sample > m.first_sample), 0)";

    private record Rule(Key<Double> days, Table table, String condition) {}

    private static final Rule OF_SUMMARIES =
            new Rule(HubKeys.KEEP_SUMMARIES_DAYS, Table.EVENT, " AND kind IN " + RESULTS);
    private static final List<Rule> RULES = List.of(
            new Rule(HubKeys.KEEP_FRAMES_DAYS, Table.FRAME, ""),
            new Rule(HubKeys.KEEP_FEATURES_DAYS, Table.FEATURE, ""),
            new Rule(HubKeys.KEEP_EVENTS_DAYS, Table.EVENT, " AND kind NOT IN " + RESULTS),
            OF_SUMMARIES);

    private record Age(long seq, long fromMillis) {}

    private Retention() {}

    /** Returns how many messages it deleted. It ends early if the thread is interrupted. */
    public static long sweep(Database database, Config config, long nowMillis) {
        long deleted = 0;
        try (Sql sql = database.connect()) {
            for (Rule rule : RULES) {
                if (config.get(rule.days) == 0) {
                    continue;
                }
                long cutoff = nowMillis - HubKeys.millis(config, rule.days);
                for (long stream : sql.list(
                        "SELECT id FROM stream s WHERE (SELECT MIN(seq) FROM " + rule.table.label
                                + " WHERE stream = s.id) >= 0",
                        row -> row.getLong(1))) {
                    deleted += sweep(sql, rule, stream, cutoff);
                }
            }
            trimStreams(sql, nowMillis - HubKeys.millis(config, HubKeys.NOT_WORN_DAYS));
        }
        return deleted;
    }

    private static long sweep(Sql sql, Rule rule, long stream, long cutoffMillis) {
        long deleted = 0;
        for (int limit = 1; !Thread.currentThread().isInterrupted(); limit = BATCH_MESSAGES) {
            List<Age> expired = sql
                    .list(
                            "SELECT seq, aged_from + " + STEPS_SINCE + " FROM " + rule.table.label
                                    + " m WHERE stream = ?" + rule.condition + " ORDER BY seq LIMIT " + limit,
                            row -> new Age(row.getLong(1), row.getLong(2)),
                            stream)
                    .stream()
                    .takeWhile(age -> age.fromMillis < cutoffMillis)
                    .toList();
            if (!expired.isEmpty()) {
                deleted += sql.inTransaction(() -> delete(sql, rule, stream, expired.get(expired.size() - 1).seq + 1));
            }
            if (expired.size() < limit) {
                break;
            }
        }
        return deleted;
    }

    /** Forgets the streams of which nothing is left, with their counts and the steps of their clocks. */
    private static void trimStreams(Sql sql, long quietSinceMillis) {
        String empty = Stream.of(Table.values())
                .map(table -> " AND NOT EXISTS (SELECT 1 FROM " + table.label + " WHERE stream = stream.id)")
                .collect(Collectors.joining(
                        "",
                        " stated_at < ? AND NOT EXISTS (SELECT 1 FROM tally WHERE stream = stream.id AND heard >= ?)",
                        ""));
        List<Long> gone = sql.list(
                "SELECT id FROM stream WHERE" + empty + " AND (SELECT COUNT(*) FROM stream later"
                        + " WHERE later.device = stream.device AND later.id > stream.id) >= " + NEWEST_KEPT_STREAMS,
                row -> row.getLong(1),
                quietSinceMillis,
                quietSinceMillis);
        for (long stream : gone) {
            var unused = sql.inTransaction(() -> {
                noteChange(sql, stream);
                int deleted = sql.update(
                        "DELETE FROM stream WHERE id = ? AND" + empty, stream, quietSinceMillis, quietSinceMillis);
                return deleted > 0 ? sql.update("DELETE FROM clock_step WHERE stream = ?", stream) : 0;
            });
        }
    }

    private static int delete(Sql sql, Rule rule, long stream, long belowSeq) {
        String where = " WHERE stream = ? AND seq < ?";
        int deleted = sql.update("DELETE FROM " + rule.table.label + where + rule.condition, stream, belowSeq);
        if (rule.equals(OF_SUMMARIES)) {
            sql.update("DELETE FROM summary" + where, stream, belowSeq);
        }
        sql.update(
                "UPDATE tally SET expired_below = ? WHERE stream = ? AND topic = ? AND expired_below < ?",
                belowSeq,
                stream,
                rule.table.topic.label,
                belowSeq);
        noteChange(sql, stream);
        return deleted;
    }

    private static void noteChange(Sql sql, long stream) {
        sql.update(
                "UPDATE device SET changes = changes + 1 WHERE name = (SELECT device FROM stream WHERE id = ?)",
                stream);
    }
}
