package eegedge.hub.store.internal;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.sql.ResultSet;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/**
 * The time for which a person has a device.
 *
 * @param code null once the person has been erased
 */
public record Assignment(long id, String device, @Nullable String code, Span span) {
    static final String SELECT = "SELECT a.*, p.code FROM assignment a LEFT JOIN person p ON p.id = a.person";

    static Assignment of(ResultSet row) throws SQLException {
        return new Assignment(
                row.getLong("id"),
                row.getString("device"),
                row.getString("code"),
                new Span(row.getLong("from_t"), row.getLong("to_t")));
    }

    public String words() {
        return code + " has " + device + " " + span.words();
    }

    public ObjectNode json() {
        return JsonNodeFactory.instance
                .objectNode()
                .put("id", id)
                .put("person", code)
                .put("device", device)
                .put("from", span.from())
                .put("to", span.isOpen() ? null : span.to());
    }
}
