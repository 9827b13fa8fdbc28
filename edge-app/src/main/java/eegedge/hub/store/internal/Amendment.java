package eegedge.hub.store.internal;

import java.sql.ResultSet;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/**
 * What a carer has said of the messages of a wear, which lie from one sample of a stream to before another.
 *
 * @param shiftMillis what is added to their times, or null while the date is the device's own
 */
public record Amendment(
        long fromSample,
        long toSample,
        boolean leftOut,
        @Nullable Long shiftMillis,
        String reason,
        String author) {
    static Amendment of(ResultSet row) throws SQLException {
        return new Amendment(
                row.getLong("from_sample"),
                row.getLong("to_sample"),
                row.getInt("left_out") == 1,
                row.getObject("shift_ms") instanceof Number shift ? shift.longValue() : null,
                row.getString("reason"),
                row.getString("author"));
    }
}
