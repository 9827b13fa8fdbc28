package eegedge.hub.store.internal;

import java.util.Map;
import java.util.stream.Collectors;

/** Keeps what was worked out from each person's wears, so that a hub which has just started need not read them all. */
public final class Outlooks {
    private final Sql sql;

    public record Kept(String version, String body) {}

    Outlooks(Sql sql) {
        this.sql = sql;
    }

    /** By the person's id. */
    public Map<Long, Kept> all() {
        return read("");
    }

    public Map<Long, Kept> of(Person person) {
        return read(" WHERE person = ?", person.id());
    }

    public void keep(Person person, Kept outlook) {
        sql.update(
                "INSERT INTO outlook SELECT id, ?, ? FROM person WHERE id = ?"
                        + " ON CONFLICT (person) DO UPDATE SET version = excluded.version, body = excluded.body",
                outlook.version,
                outlook.body,
                person.id());
    }

    private Map<Long, Kept> read(String where, Object... values) {
        return sql
                .list(
                        "SELECT person, version, body FROM outlook" + where,
                        row -> Map.entry(row.getLong(1), new Kept(row.getString(2), row.getString(3))),
                        values)
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }
}
