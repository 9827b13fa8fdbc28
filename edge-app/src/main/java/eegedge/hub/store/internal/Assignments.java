package eegedge.hub.store.internal;

import eegedge.error.InputException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Changes who has which device. Neither a device's assignments nor a person's ever overlap. */
public final class Assignments {
    private final Sql sql;

    Assignments(Sql sql) {
        this.sql = sql;
    }

    /** The oldest first, without those of erased people. */
    public List<Assignment> ofDevice(String device) {
        return sql.list(
                Assignment.SELECT + " WHERE device = ? AND person IS NOT NULL ORDER BY from_t", Assignment::of, device);
    }

    /**
     * It replaces what the same person had of the same device at that time. One without an end is a handover: it ends an
     * earlier one without an end, of the device or of the person.
     *
     * @return what it did, in words
     */
    public List<String> assign(String device, Person person, Span span) {
        return alone(() -> place(device, person, span));
    }

    /** Gives one of a person's assignments another device or other times. */
    public List<String> correct(Person person, long id, String device, Span span) {
        return alone(() -> Stream.concat(Stream.of(remove(person, id)), place(device, person, span).stream())
                .toList());
    }

    public String remove(Person person, long id) {
        Assignment old = person.assignments().stream()
                .filter(one -> one.id() == id)
                .findFirst()
                .orElseThrow(() -> new UnknownException(person.code() + " has no such assignment"));
        sql.update("DELETE FROM assignment WHERE id = ?", id);
        return "No longer: " + old.words();
    }

    /** Its present assignment ends, and later ones go. */
    public String retire(String device, long nowMillis) {
        var unused = alone(() -> {
            if (ofDevice(device).isEmpty() && DeviceRow.find(sql, device).isEmpty()) {
                throw new UnknownException("the hub holds nothing of the device \"" + device + "\"");
            }
            sql.update("DELETE FROM assignment WHERE device = ? AND from_t >= ?", device, nowMillis);
            sql.update("UPDATE assignment SET to_t = ? WHERE device = ? AND to_t > ?", nowMillis, device, nowMillis);
            return sql.update("INSERT INTO retired VALUES (?) ON CONFLICT DO NOTHING", device);
        });
        return "Retired " + device;
    }

    public String bringBack(String device) {
        if (sql.update("DELETE FROM retired WHERE device = ?", device) == 0) {
            throw new InputException("the device \"" + device + "\" is not retired");
        }
        return "Brought " + device + " back";
    }

    /** Those that have or had one. */
    public List<String> devices() {
        return sql.list("SELECT DISTINCT device FROM assignment", row -> row.getString(1));
    }

    public Set<String> retired() {
        return Set.copyOf(sql.list("SELECT device FROM retired", row -> row.getString(1)));
    }

    private List<String> place(String device, Person person, Span span) {
        if (!Arrival.isDevice(device)) {
            throw new InputException("\"" + device + "\" is not a device's id");
        }
        if (span.from() == Span.ALL.from() || span.from() >= span.to()) {
            throw new InputException("an assignment needs a start, and any end must be later");
        }
        if (span.to() > System.currentTimeMillis() && retired().contains(device)) {
            throw new InputException(device + " is retired; bring it back first, or give an end in the past");
        }
        List<String> done = new ArrayList<>();
        for (Assignment other : sql.list(
                Assignment.SELECT
                        + " WHERE (person = ? OR device = ? AND person IS NOT NULL) AND from_t < ? AND to_t > ?",
                Assignment::of,
                person.id(),
                device,
                span.to(),
                span.from())) {
            done.add(makeWay(
                    other, other.device().equals(device) && person.code().equals(other.code()), span));
        }
        sql.update(
                "INSERT INTO assignment (person, device, from_t, to_t) VALUES (?, ?, ?, ?)",
                person.id(),
                device,
                span.from(),
                span.to());
        done.add(new Assignment(0, device, person.code(), span).words());
        return done;
    }

    private String makeWay(Assignment other, boolean same, Span span) {
        if (same) {
            sql.update("DELETE FROM assignment WHERE id = ?", other.id());
            return "No longer: " + other.words();
        }
        if (!span.isOpen() || !other.span().isOpen() || other.span().from() >= span.from()) {
            throw new InputException("that would overlap, since " + other.words() + "; correct that first");
        }
        sql.update("UPDATE assignment SET to_t = ? WHERE id = ?", span.from(), other.id());
        return other.words() + " to " + Instant.ofEpochMilli(span.from());
    }

    /** Writing the store's one row makes all others who assign wait. */
    private <T> T alone(Supplier<T> work) {
        return sql.inTransaction(() -> {
            sql.update("UPDATE store SET id = id");
            return work.get();
        });
    }
}
