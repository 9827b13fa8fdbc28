package eegedge.mqtt.spool;

import eegedge.message.Message;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** What will never reach the broker, gathered into runs of seq until it is reported. Any thread may call it. */
public final class Losses {
    static final String CAP = "spool_cap";
    static final String DISK_FULL = "disk_full";
    static final String MEMORY_FULL = "memory_full";
    static final String DAMAGED = "spool_damaged";
    static final String TOO_LARGE = "too_large";
    static final String SHUTDOWN = "shutdown";

    /** The kind and the fields of an event. */
    public record Report(String kind, Map<String, Object> details) {}

    private final List<DroppedRun> runs = new ArrayList<>();
    private final Map<String, Long> unreportedDamage = new LinkedHashMap<>();
    private final Map<String, Long> totals = new LinkedHashMap<>();

    public Losses() {
        for (String name : List.of("dropped_frames", "dropped_features", "dropped_events", "spool_damaged_bytes")) {
            totals.put(name, 0L);
        }
    }

    void dropped(Message message, String cause) {
        dropped(DroppedRun.of(message, cause));
    }

    synchronized void dropped(DroppedRun run) {
        totals.merge("dropped_" + Queued.laneOf(run.topic()).label, run.messages(), Long::sum);
        run.addTo(runs);
    }

    synchronized List<DroppedRun> unreportedRuns() {
        return List.copyOf(runs);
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
                (lane, bytes) -> reports.add(new Report(DAMAGED, Map.of("topic", lane, "bytes", bytes))));
        runs.clear();
        unreportedDamage.clear();
        return reports;
    }

    /** The totals in words, or nothing if all are 0. */
    public synchronized String summary() {
        return totals.entrySet().stream()
                .filter(total -> total.getValue() > 0)
                .map(total -> total.getKey() + "=" + total.getValue())
                .collect(Collectors.joining(" "));
    }

    public synchronized void addTotalsTo(Map<String, Object> health) {
        health.putAll(totals);
    }
}
