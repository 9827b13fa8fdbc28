package eegedge.hub.store.internal;

import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** One connection to the store. What it gives works only until it is closed. */
public final class StoreSession implements AutoCloseable {
    public final People people;
    public final Assignments assignments;
    public final Notes notes;
    public final Amendments amendments;
    public final Outlooks outlooks;
    public final Logins logins;
    public final Audit audit;
    public final DigestLog digests;
    public final Eraser eraser;

    private final Sql sql;

    StoreSession(Database database, Sql sql) {
        this.sql = sql;
        people = new People(sql);
        assignments = new Assignments(sql);
        notes = new Notes(sql);
        amendments = new Amendments(sql);
        outlooks = new Outlooks(sql);
        logins = new Logins(sql);
        audit = new Audit(sql);
        digests = new DigestLog(sql);
        eraser = new Eraser(database, sql);
    }

    public SortedMap<String, DeviceRow> devices() {
        SortedMap<String, DeviceRow> rows = new TreeMap<>();
        sql.list("SELECT * FROM device", DeviceRow::of).forEach(row -> rows.put(row.name(), row));
        return rows;
    }

    public Optional<DeviceRow> findDevice(String name) {
        return DeviceRow.find(sql, name);
    }

    public DeviceRow device(String name) {
        return findDevice(name)
                .orElseThrow(() -> new UnknownException("the hub holds nothing of the device \"" + name + "\""));
    }

    /** Whoever wore it. */
    public Holdings of(DeviceRow device) {
        return Holdings.ofDevice(sql, device.name());
    }

    public Holdings of(Person person) {
        return Holdings.of(sql, person);
    }

    /** The wears since then that are nobody's but may be this person's. Show only their times under that name. */
    public List<Wear> wearsPerhapsOf(Person person, long sinceMillis) {
        Holdings held = Holdings.perhapsOf(sql, person).since(sinceMillis);
        return Wears.of(held, held.summaries(null)).stream().filter(Wear::worn).toList();
    }

    /** A moment in a stream that a device sent, by the seconds since its sample 0. */
    public record Place(String stream, double seconds) {}

    /** Finds the stream that the device was running when its own clock showed that time. */
    public Optional<Place> placeOf(String device, long sentMillis) {
        return sql
                .list(
                        "SELECT name, meta, first_sample, first_t FROM stream s JOIN tally ON tally.stream = s.id"
                                + " WHERE device = ? AND first_t <= ? AND last_t >= ? AND meta NOT LIKE '%\"imported\":{%' ORDER BY first_t DESC",
                        row -> new Place(
                                row.getString(1),
                                row.getLong(3)
                                                / StoredJson.parse(row.getString(2))
                                                        .path("rate")
                                                        .asDouble(1)
                                        + (sentMillis - row.getLong(4)) / 1e3),
                        device,
                        sentMillis,
                        sentMillis)
                .stream()
                .findFirst();
    }

    @Override
    public void close() {
        sql.close();
    }
}
