package eegedge.hub.store.internal;

import eegedge.config.Config;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.slf4j.LoggerFactory;

/** Deletes what has been kept for its time, from the start of each stream, a little in each transaction. */
public final class Retention {
    private static final int BATCH_MESSAGES = 1000;
    /** A wear is kept for as long as its summary. */
    private static final String RESULTS = "('" + String.join("', '", Holdings.RESULTS) + "')";

    /** A device states its last streams again and again, and must not bring back one that has gone. */
    private static final int NEWEST_KEPT_STREAMS = 32;

    private static final String OF_SUMMARIES = " AND kind IN " + RESULTS;
    /**
     * Frames outside the guided rests. Those below expired_below are rests or repeats, and are not read again. A frame holds up to a
     * second, so one that starts earlier can reach into a rest.
     */
    private static final String OUTSIDE_RESTS =
            " AND seq >= (SELECT expired_below FROM tally WHERE stream = ? AND topic = 'frames')"
                    + " AND NOT EXISTS (SELECT 1 FROM summary r WHERE r.stream = frame.stream AND r.cause = 'rest'"
                    + " AND frame.t + " + stepsAfter("frame") + " - r.t - " + stepsAfter("r")
                    + " BETWEEN -1000 AND 1000 * r.duration_s)";

    private record Rule(long keptMillis, Table table, String condition) {
        String rows() {
            return " FROM " + table.label + " WHERE stream = ?" + condition;
        }

        /** The stream's id for each question mark, and then these. */
        Object[] values(long stream, Long... more) {
            int marks = (int) rows().chars().filter(letter -> letter == '?').count();
            return Stream.concat(Collections.nCopies(marks, stream).stream(), Stream.of(more))
                    .toArray();
        }
    }

    private record Age(long seq, long fromMillis) {}

    private Retention() {}

    /** Returns how many messages it deleted. It ends early if the thread is interrupted. */
    public static long sweep(Database database, Config config, long nowMillis) {
        long deleted = 0;
        try (Sql sql = database.connect()) {
            long late = new Eraser(database, sql).purgeLateArrivals();
            if (late > 0) {
                LoggerFactory.getLogger(Retention.class)
                        .info("Deleted {} messages of people who have been erased", late);
            }
            for (Rule rule : rules(config)) {
                long cutoff = nowMillis - rule.keptMillis;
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

    private static List<Rule> rules(Config config) {
        long framesMillis = HubKeys.millis(config, HubKeys.KEEP_FRAMES_DAYS);
        long longerMillis = framesMillis == 0 ? 0 : HubKeys.millis(config, HubKeys.KEEP_RESTS_EXTRA_DAYS);
        return Stream.of(
                        new Rule(framesMillis + longerMillis, Table.FRAME, ""),
                        new Rule(longerMillis > 0 ? framesMillis : 0, Table.FRAME, OUTSIDE_RESTS),
                        new Rule(HubKeys.millis(config, HubKeys.KEEP_FEATURES_DAYS), Table.FEATURE, ""),
                        new Rule(
                                HubKeys.millis(config, HubKeys.KEEP_EVENTS_DAYS),
                                Table.EVENT,
                                " AND kind NOT IN " + RESULTS),
                        new Rule(HubKeys.millis(config, HubKeys.KEEP_SUMMARIES_DAYS), Table.EVENT, OF_SUMMARIES))
                .filter(rule -> rule.keptMillis > 0)
                .toList();
    }

    /** What later steps of the clock add to the t of a row of that table. */
    private static String stepsAfter(String table) {
        return "COALESCE((SELECT SUM(step_ms) FROM clock_step c WHERE c.stream = " + table
                + ".stream AND c.first_sample > " + table + ".first_sample), 0)";
    }

    private static long sweep(Sql sql, Rule rule, long stream, long cutoffMillis) {
        long deleted = 0;
        for (int limit = 1; !Thread.currentThread().isInterrupted(); limit = BATCH_MESSAGES) {
            List<Age> expired = sql
                    .list(
                            "SELECT seq, aged_from + CASE WHEN aged_from = t THEN " + stepsAfter(rule.table.label)
                                    + " ELSE 0 END" + rule.rows() + " ORDER BY seq LIMIT " + limit,
                            row -> new Age(row.getLong(1), row.getLong(2)),
                            rule.values(stream))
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
        String empty = " stated_at < ? AND NOT EXISTS (SELECT 1 FROM tally WHERE stream = stream.id AND heard >= ?)"
                + Table.NONE_HOLDS_THE_STREAM;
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
        int deleted = sql.update("DELETE" + rule.rows() + " AND seq < ?", rule.values(stream, belowSeq));
        if (rule.condition.equals(OF_SUMMARIES)) {
            sql.update("DELETE FROM summary WHERE stream = ? AND seq < ?", stream, belowSeq);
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
                "UPDATE device SET changes = changes + 1, results = results + 1 WHERE name = (SELECT device FROM stream WHERE id = ?)",
                stream);
    }
}
