package eegedge.hub.watch.internal;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import eegedge.hub.messages.internal.Incoming;
import eegedge.hub.messages.internal.Mark;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * What comes ahead of the frames that it is about: each stream's meta, and events, which can lead by a whole backlog. A
 * broker sends them only once, so for a persistent session a journal keeps them for the next run.
 */
final class Heralds {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final int MOST_METAS = 4096;
    /** About a day of one wearer's blinks on two channels. */
    private static final int MOST_MARKS = 50_000;
    /** The journal is written afresh once this many of its lines are spent. */
    private static final int MOST_SPENT_LINES = 10_000;

    private record StreamKey(String device, String stream) {}

    private final @Nullable Journal journal;
    private final Map<StreamKey, JsonNode> metas = new LinkedHashMap<>(16, 0.75f, true);
    private final Map<StreamKey, Queue<Mark>> marks = new LinkedHashMap<>();
    private final List<String> unstoredMetas = new ArrayList<>();
    private final List<Mark> unstoredMarks = new ArrayList<>();
    private int markCount;
    private long lostMarks;

    Heralds(@Nullable Journal journal) {
        this.journal = journal;
        if (journal != null) {
            journal.read().forEach(this::recall);
            compact();
        }
    }

    void addMeta(Incoming meta) {
        addMeta(new StreamKey(meta.device(), meta.stream()), meta.body());
    }

    /** A missing node if it never came. */
    JsonNode metaOf(Incoming frame) {
        return metas.getOrDefault(new StreamKey(frame.device(), frame.stream()), MissingNode.getInstance());
    }

    void add(Mark mark) {
        if (markCount == MOST_MARKS) {
            takeFirst(marks.keySet().iterator().next(), Long.MAX_VALUE);
            lostMarks++;
        }
        marks.computeIfAbsent(
                        new StreamKey(mark.device(), mark.stream()),
                        key -> new PriorityQueue<>(Comparator.comparingLong(Mark::firstSample)))
                .add(mark);
        markCount++;
        unstoredMarks.add(mark);
    }

    /** Takes a stream's marks that begin before a sample. */
    List<Mark> takeBefore(String device, String stream, long sample) {
        StreamKey key = new StreamKey(device, stream);
        List<Mark> due = new ArrayList<>();
        for (Mark next = takeFirst(key, sample); next != null; next = takeFirst(key, sample)) {
            due.add(next);
        }
        return due;
    }

    long lostMarks() {
        return lostMarks;
    }

    boolean outlastThisRun() {
        return journal != null;
    }

    /** Call it after the recordings are stored, because it forgets the marks that they took. */
    void store() {
        if (journal != null && journal.lines() > metas.size() + markCount + MOST_SPENT_LINES) {
            compact();
        } else if (journal != null && !(unstoredMetas.isEmpty() && unstoredMarks.isEmpty())) {
            List<String> lines = new ArrayList<>(unstoredMetas);
            unstoredMarks.forEach(mark -> lines.add(lineOf(mark)));
            journal.append(lines);
        }
        unstoredMetas.clear();
        unstoredMarks.clear();
    }

    /** Leaves only what is still awaited in the journal. */
    void compact() {
        if (journal != null) {
            List<String> lines = new ArrayList<>();
            metas.forEach((key, meta) -> lines.add(lineOf(key, meta)));
            marks.values().forEach(queue -> queue.forEach(mark -> lines.add(lineOf(mark))));
            journal.replace(lines);
        }
        unstoredMetas.clear();
        unstoredMarks.clear();
    }

    private void addMeta(StreamKey key, JsonNode meta) {
        if (metas.put(key, meta) == null) {
            unstoredMetas.add(lineOf(key, meta));
        }
        if (metas.size() > MOST_METAS) {
            metas.remove(metas.keySet().iterator().next());
        }
    }

    private @Nullable Mark takeFirst(StreamKey key, long beforeSample) {
        Queue<Mark> waiting = marks.get(key);
        if (waiting == null || waiting.element().firstSample() >= beforeSample) {
            return null;
        }
        Mark first = waiting.remove();
        if (waiting.isEmpty()) {
            marks.remove(key);
        }
        markCount--;
        unstoredMarks.remove(first);
        return first;
    }

    private void recall(String line) {
        JsonNode entry;
        try {
            entry = JSON.readTree(line);
        } catch (JsonProcessingException tornAndNeverAcknowledged) {
            return;
        }
        StreamKey key = new StreamKey(
                entry.path("device").asText(), entry.path("stream").asText());
        if (entry.has("meta")) {
            addMeta(key, entry.path("meta"));
        } else if (entry.has("text")) {
            add(new Mark(
                    key.device(),
                    key.stream(),
                    entry.path("first_sample").longValue(),
                    entry.path("samples").longValue(),
                    entry.path("text").asText()));
            unstoredMarks.clear();
        }
    }

    private static String lineOf(StreamKey key, JsonNode meta) {
        return JSON.createObjectNode()
                .put("device", key.device())
                .put("stream", key.stream())
                .set("meta", meta)
                .toString();
    }

    private static String lineOf(Mark mark) {
        return JSON.createObjectNode()
                .put("device", mark.device())
                .put("stream", mark.stream())
                .put("first_sample", mark.firstSample())
                .put("samples", mark.samples())
                .put("text", mark.text())
                .toString();
    }
}
