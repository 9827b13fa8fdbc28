package eegedge.hub.store.internal;

import com.fasterxml.jackson.databind.JsonNode;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a device last said of itself. The status and the health are missing nodes until one has come.
 *
 * @param heardMillis when the last of these or a meta came
 * @param changes differs whenever anything that is held for it does
 * @param results differs whenever its wears do
 */
public record DeviceRow(
        String name,
        long firstHeardMillis,
        long heardMillis,
        JsonNode status,
        JsonNode health,
        @Nullable String complaint,
        long complainedMillis,
        String changes,
        String results) {
    static Optional<DeviceRow> find(Sql sql, String device) {
        return Arrival.isDevice(device)
                ? sql.list("SELECT * FROM device WHERE name = ?", DeviceRow::of, device).stream()
                        .findFirst()
                : Optional.empty();
    }

    static DeviceRow of(ResultSet row) throws SQLException {
        long firstHeard = row.getLong("first_heard");
        return new DeviceRow(
                row.getString("name"),
                firstHeard,
                row.getLong("heard"),
                StoredJson.parse(row.getString("status")),
                StoredJson.parse(row.getString("health")),
                row.getString("complaint"),
                row.getLong("complained_at"),
                firstHeard + "+" + row.getLong("changes"),
                firstHeard + "+" + row.getLong("results"));
    }

    static int noteResults(Sql sql, String device) {
        return sql.update("UPDATE device SET changes = changes + 1, results = results + 1 WHERE name = ?", device);
    }
}
