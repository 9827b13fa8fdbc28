package eegedge.hub.store.internal;

import eegedge.error.InputException;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads and changes the people. */
public final class People {
    private static final int LONGEST_LABEL = 100;

    private final Sql sql;

    /** As it was typed. What is null stays as it is, or for a new person takes its default. */
    public record Details(
            @Nullable String label,
            @Nullable String zone,
            @Nullable String schedule) {}

    People(Sql sql) {
        this.sql = sql;
    }

    /** In the order of their codes. */
    public List<Person> all() {
        return read("");
    }

    public Optional<Person> find(String code) {
        return Texts.isCode(code)
                ? read(" WHERE LOWER(p.code) = LOWER(?)", code).stream().findFirst()
                : Optional.empty();
    }

    public Person get(String code) {
        return find(code).orElseThrow(() -> new UnknownException("there is no person with the code \"" + code + "\""));
    }

    public Person add(String code, Details details) {
        Person fresh = with(
                new Person(0, Texts.code("a code", code), "", ZoneId.systemDefault(), Schedule.DAILY, List.of()),
                details);
        int added = sql.update(
                "INSERT INTO person (code, label, zone, schedule) VALUES (?, ?, ?, ?) ON CONFLICT DO NOTHING",
                code,
                fresh.label(),
                fresh.zone().getId(),
                fresh.schedule().label());
        if (added == 0) {
            throw new InputException("the code " + get(code).code() + " is taken");
        }
        return get(code);
    }

    public Person change(Person person, Details details) {
        Person changed = with(person, details);
        sql.update(
                "UPDATE person SET label = ?, zone = ?, schedule = ? WHERE id = ?",
                changed.label(),
                changed.zone().getId(),
                changed.schedule().label(),
                person.id());
        return changed;
    }

    private static Person with(Person person, Details details) {
        return new Person(
                person.id(),
                person.code(),
                details.label == null ? person.label() : Texts.optional("a label", details.label, LONGEST_LABEL),
                details.zone == null ? person.zone() : zone(details.zone),
                details.schedule == null ? person.schedule() : Schedule.parse(details.schedule),
                person.assignments());
    }

    /** Only names, since a browser knows no other form. */
    private static ZoneId zone(String name) {
        if (!ZoneId.getAvailableZoneIds().contains(name.strip())) {
            throw new InputException("the time zone must be a name such as Europe/Berlin or UTC");
        }
        return ZoneId.of(name.strip());
    }

    private List<Person> read(String where, Object... values) {
        Map<String, List<Assignment>> assignments =
                sql.list(Assignment.SELECT + where + " ORDER BY from_t", Assignment::of, values).stream()
                        .collect(Collectors.groupingBy(one -> Objects.requireNonNullElse(one.code(), "")));
        return sql.list(
                "SELECT * FROM person p" + where + " ORDER BY LOWER(code)",
                row -> new Person(
                        row.getLong("id"),
                        row.getString("code"),
                        row.getString("label"),
                        ZoneId.of(row.getString("zone")),
                        Schedule.parse(row.getString("schedule")),
                        assignments.getOrDefault(row.getString("code"), List.of())),
                values);
    }
}
