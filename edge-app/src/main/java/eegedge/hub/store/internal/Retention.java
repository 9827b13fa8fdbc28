package eegedge.hub.store.internal;

import eegedge.config.Config;
import eegedge.config.Key;
import java.util.List;

/** Deletes what has been kept for its time, from the start of each stream, a little in each transaction. */
public final class Retention {
    private static final int BATCH_MESSAGES = 1000;
    /** A wear is kept for as long as its summary. */
    private static final String RESULTS = "('summary', 'wear_start', 'wear_end')";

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
        }
        return deleted;
    }

    private static long sweep(Sql sql, Rule rule, long stream, long cutoffMillis) {
        long deleted = 0;
        for (int limit = 1; !Thread.currentThread().isInterrupted(); limit = BATCH_MESSAGES) {
            List<Age> expired = sql
                    .list(
                            "SELECT seq, aged_from FROM " + rule.table.label + " WHERE stream = ?" + rule.condition
                                    + " ORDER BY seq LIMIT " + limit,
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
        return deleted;
    }
}
