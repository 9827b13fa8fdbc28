package eegedge.hub.store.internal;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Reads one stream's rows in the order of seq, in short queries of bounded bytes, so that none fills the heap or holds the database up.
 * @param kinds only events have them. With none named, it reads every row
 */
record Pager(Sql sql, Table table, StoredStream stream, List<String> kinds) {
    private static final int PAGE_ROWS = 500;
    private static final long PAGE_BYTES = 1 << 20;

    /** Its body is still as the table holds it. */
    record Row(long seq, long firstSample, long t, long agedFromMillis, Object body) {
        static Row of(ResultSet row) throws SQLException {
            return new Row(
                    row.getLong("seq"),
                    row.getLong("first_sample"),
                    row.getLong("t"),
                    row.getLong("aged_from"),
                    row.getObject("body"));
        }
    }

    private record Size(long seq, long bytes) {}

    void read(long firstSeq, long lastSeq, Consumer<Row> reader) {
        // The "+ 0" lets a planner find rare kinds by their index, and not walk the whole stream.
        String rows = " FROM " + table.label + " WHERE stream = ? AND seq >= ? AND seq <= ?"
                + (kinds.isEmpty()
                        ? " ORDER BY seq"
                        : " AND kind IN (?" + ", ?".repeat(kinds.size() - 1) + ") ORDER BY seq + 0");
        for (long next = firstSeq; next <= lastSeq; ) {
            List<Size> sizes = sql.list(
                    "SELECT seq, LENGTH(body)" + rows + " LIMIT " + PAGE_ROWS,
                    row -> new Size(row.getLong(1), row.getLong(2)),
                    values(next, lastSeq));
            int count = 0;
            for (long bytes = 0; count < sizes.size() && bytes < PAGE_BYTES; count++) {
                bytes += sizes.get(count).bytes;
            }
            if (count == 0) {
                return;
            }
            long end = sizes.get(count - 1).seq;
            sql.list("SELECT *" + rows, Row::of, values(next, end)).forEach(reader);
            next = count == sizes.size() && count < PAGE_ROWS ? lastSeq + 1 : end + 1;
        }
    }

    private Object[] values(long firstSeq, long lastSeq) {
        return Stream.concat(Stream.of(stream.id, firstSeq, lastSeq), kinds.stream())
                .toArray();
    }
}
