package eegedge.hub.store.internal;

import eegedge.hub.messages.internal.Incoming;
import eegedge.message.Topic;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Loads a device's streams, with their counts and the corrections of their times. */
final class Streams {
    private final Sql sql;
    private final String device;
    private final Map<Long, StoredStream> byId = new LinkedHashMap<>();

    private interface Part {
        void read(StoredStream stream, ResultSet row) throws SQLException;
    }

    private Streams(Sql sql, String device) {
        this.sql = sql;
        this.device = device;
    }

    static List<StoredStream> of(Sql sql, String device) {
        return new Streams(sql, device).read();
    }

    private List<StoredStream> read() {
        Owners owners = new Owners(sql, device);
        sql.list("SELECT * FROM stream WHERE device = ? ORDER BY id", row -> stream(row, owners), device)
                .forEach(stream -> byId.put(stream.id, stream));
        ofEach("clock_step", (stream, row) -> stream.step(row.getLong("first_sample"), row.getLong("step_ms")));
        ofEach("amendment", (stream, row) -> stream.amend(Amendment.of(row)));
        Imports imports = new Imports(sql, byId.values());
        imports.shareCorrections();
        ofEach("tally", Streams::tally);
        imports.rank(byId, device);
        long endedMillis = Long.MIN_VALUE;
        for (StoredStream stream : byId.values()) {
            stream.boundDates(endedMillis);
            endedMillis = Math.max(endedMillis, Math.min(stream.endMillis(), stream.heardMillis()));
        }
        return List.copyOf(byId.values());
    }

    private StoredStream stream(ResultSet row, Owners owners) throws SQLException {
        StoredStream stream =
                new StoredStream(row.getLong("id"), device, row.getString("name"), row.getString("meta"), owners);
        stream.statedMillis = row.getLong("stated_at");
        stream.clockUnsure = row.getInt("clock") == Arrival.CLOCK_UNSURE;
        for (Topic topic : Incoming.NUMBERED) {
            stream.missing.put(topic.label, row.getInt("begun") * row.getLong("stated_" + topic.label));
        }
        return stream;
    }

    private static void tally(StoredStream stream, ResultSet row) throws SQLException {
        long received = row.getLong("received");
        long lastSeq = row.getLong("last_seq");
        long heard = row.getLong("heard");
        String topic = row.getString("topic");
        if (!topic.equals(StoredStream.SUMMARIES)) {
            long count = Math.max(lastSeq + 1, row.getLong("stated_" + topic));
            long expected = count - (row.getInt("begun") == 1 ? 0 : row.getLong("first_seq"));
            stream.missing.put(topic, Math.max(0, expected - received));
        }
        long first = stream.corrected(row.getLong("first_sample"), row.getLong("first_t"));
        long last = stream.corrected(row.getLong("last_sample"), row.getLong("last_t"));
        // An event is dated at what it tells of, so a later one can have an earlier date.
        long start = Math.min(first, last);
        long end = Math.max(first, last);
        // The signal of an emulator may run ahead of the clock, and is found by its own times.
        boolean ofWears = topic.equals(StoredStream.SUMMARIES) || topic.equals(Topic.EVENTS.label);
        stream.count(
                topic,
                new StoredStream.Tally(
                        received,
                        lastSeq,
                        !ofWears || StoredStream.isPlausible(start, heard) ? start : heard,
                        !ofWears || StoredStream.isPlausible(end, heard) ? end : heard,
                        heard),
                heard - row.getLong("last_t"));
    }

    private void ofEach(String table, Part part) {
        var unused = sql.list(
                "SELECT x.*, s.begun, s.stated_frames, s.stated_features, s.stated_events FROM stream s JOIN " + table
                        + " x ON x.stream = s.id WHERE s.device = ?",
                row -> {
                    // A stream can have begun since they were listed.
                    StoredStream stream = byId.get(row.getLong("stream"));
                    if (stream != null) {
                        part.read(stream, row);
                    }
                    return true;
                },
                device);
    }
}
