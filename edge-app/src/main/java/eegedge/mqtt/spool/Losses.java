package eegedge.mqtt.spool;

import eegedge.message.Message;
import eegedge.message.Topic;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What will never reach the broker, gathered into runs of seq until it is reported. Any thread may call it. */
public final class Losses {
    static final String CAP = "spool_cap";
    static final String DISK_FULL = "disk_full";
    static final String MEMORY_FULL = "memory_full";
    static final String SHUTDOWN = "shutdown";

    /** The kind and the fields of an event. */
    public record Report(String kind, Map<String, Object> details) {}

    private final List<Run> runs = new ArrayList<>();
    private final Map<String, Long> unreportedDamage = new LinkedHashMap<>();
    private final Map<String, Long> totals = new LinkedHashMap<>();

    public Losses() {
        for (String name : List.of("dropped_frames", "dropped_features", "dropped_events", "spool_damaged_bytes")) {
            totals.put(name, 0L);
        }
    }

    synchronized void dropped(Message message, String cause) {
        Topic counted = message.topic() == Topic.META ? Topic.EVENTS : message.topic();
        totals.merge("dropped_" + counted.label, 1L, Long::sum);
        for (Run run : runs) {
            if (run.extendWith(message, cause)) {
                return;
            }
        }
        runs.add(new Run(message, cause));
    }

    synchronized void damaged(String lane, long bytes) {
        totals.merge("spool_damaged_bytes", bytes, Long::sum);
        unreportedDamage.merge(lane, bytes, Long::sum);
    }

    public synchronized boolean hasReports() {
        return !runs.isEmpty() || !unreportedDamage.isEmpty();
    }

    public synchronized List<Report> takeReports() {
        List<Report> reports = new ArrayList<>();
        runs.forEach(run -> reports.add(new Report("dropped", run.details())));
        unreportedDamage.forEach(
                (lane, bytes) -> reports.add(new Report("spool_damaged", Map.of("topic", lane, "bytes", bytes))));
        runs.clear();
        unreportedDamage.clear();
        return reports;
    }

    public synchronized void addTotalsTo(Map<String, Object> health) {
        health.putAll(totals);
    }

    private static final class Run {
        private final Message first;
        private final String cause;
        private long lastSeq;
        private long samples;

        Run(Message first, String cause) {
            this.first = first;
            this.cause = cause;
            lastSeq = first.seq();
            samples = first.samples();
        }

        boolean extendWith(Message next, String nextCause) {
            boolean follows = next.seq() == lastSeq + 1
                    && next.topic() == first.topic()
                    && next.stream().equals(first.stream())
                    && nextCause.equals(cause);
            if (follows) {
                lastSeq++;
                samples += next.samples();
            }
            return follows;
        }

        Map<String, Object> details() {
            Map<String, Object> details = new LinkedHashMap<>();
            details.put("cause", cause);
            details.put("topic", first.topic().label);
            details.put("of_stream", first.stream());
            details.put("first_seq", first.seq());
            details.put("last_seq", lastSeq);
            details.put("from_sample", first.firstSample());
            details.put("samples", samples);
            return details;
        }
    }
}
