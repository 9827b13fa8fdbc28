package eegedge.hub.store.internal;

import java.time.Duration;
import java.time.LocalDate;
import java.util.Optional;

/** Lets one hub of a store send each day's digest, once for each way of sending it. */
public final class DigestLog {
    private final Sql sql;

    DigestLog(Sql sql) {
        this.sql = sql;
    }

    /** Whether the caller is to send it: it has not gone for that day, and nobody has tried within the pause. */
    public boolean takeTurn(String way, LocalDate day, long nowMillis, Duration pause) {
        if (sql.number("SELECT 1 FROM digest WHERE way = ? AND sent_day >= ?", way, day.toString())
                .isPresent()) {
            return false;
        }
        sql.update("INSERT INTO digest VALUES (?, '', 0, '') ON CONFLICT DO NOTHING", way);
        return sql.update(
                        "UPDATE digest SET tried = ? WHERE way = ? AND sent_day < ? AND tried <= ?",
                        nowMillis,
                        way,
                        day.toString(),
                        nowMillis - pause.toMillis())
                == 1;
    }

    public void noteSent(String way, LocalDate day) {
        sql.update("UPDATE digest SET sent_day = ?, problem = '' WHERE way = ?", day.toString(), way);
    }

    public void noteFailure(String way, String problem) {
        sql.update("UPDATE digest SET problem = ? WHERE way = ?", problem, way);
    }

    /** Why the last try failed. */
    public Optional<String> problem(String way) {
        return sql
                .list("SELECT problem FROM digest WHERE way = ? AND problem <> ''", row -> row.getString(1), way)
                .stream()
                .findFirst();
    }
}
