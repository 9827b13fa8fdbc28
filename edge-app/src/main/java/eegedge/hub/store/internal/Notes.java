package eegedge.hub.store.internal;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import eegedge.error.InputException;

/** The dated notes that carers keep of a person. */
public final class Notes {
    private static final int LONGEST = 2000;

    private final Sql sql;

    Notes(Sql sql) {
        this.sql = sql;
    }

    /** The oldest first. */
    public ArrayNode of(Person person, Span span) {
        ArrayNode notes = JsonNodeFactory.instance.arrayNode();
        return notes.addAll(sql.list(
                "SELECT * FROM note WHERE person = ? AND t >= ? AND t < ? ORDER BY t, id",
                row -> notes.objectNode()
                        .put("id", row.getLong("id"))
                        .put("t", row.getLong("t"))
                        .put("text", row.getString("body"))
                        .put("by", row.getString("author")),
                person.id(),
                span.from(),
                span.to()));
    }

    public void add(Person person, long millis, String text, String author) {
        if (millis < 0 || millis > Arrival.LATEST_MILLIS) {
            throw new InputException("a note needs a date, from 1970 on");
        }
        sql.update(
                "INSERT INTO note (person, t, body, author) VALUES (?, ?, ?, ?)",
                person.id(),
                millis,
                Texts.required("the note's text", text, LONGEST),
                author);
    }

    public void remove(Person person, long id) {
        if (sql.update("DELETE FROM note WHERE id = ? AND person = ?", id, person.id()) == 0) {
            throw new UnknownException(person.code() + " has no such note");
        }
    }
}
