package eegedge.mqtt.spool;

import eegedge.message.Message;
import eegedge.message.Topic;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Consecutive messages of one stream and topic that were given up. Their samples lie in one stretch. */
record DroppedRun(
        String cause, Topic topic, String stream, long firstSeq, long lastSeq, long fromSample, long samples) {
    private static final Pattern NAME = Pattern.compile("(\\w+)\\+([\\w-]+)" + "\\+(\\d{1,18})".repeat(4));

    static DroppedRun of(Message message, String cause) {
        return new DroppedRun(
                cause,
                message.topic(),
                message.stream(),
                message.seq(),
                message.seq(),
                message.firstSample(),
                message.samples());
    }

    static List<DroppedRun> of(List<Queued> messages, String cause) {
        List<DroppedRun> runs = new ArrayList<>();
        messages.forEach(queued -> of(queued.message, cause).addTo(runs));
        return runs;
    }

    /** The reverse of {@link #name}, or null for another text. */
    static @Nullable DroppedRun named(String cause, String text) {
        Matcher name = NAME.matcher(text);
        Topic topic = name.matches() ? Topic.labelled(name.group(1)) : null;
        return topic == null
                ? null
                : new DroppedRun(
                        cause,
                        topic,
                        name.group(2),
                        Long.parseLong(name.group(3)),
                        Long.parseLong(name.group(4)),
                        Long.parseLong(name.group(5)),
                        Long.parseLong(name.group(6)));
    }

    /** What damage took from between two messages that were stored one after the other, or null. */
    static @Nullable DroppedRun between(Message before, Message after) {
        DroppedRun first = of(before, Losses.DAMAGED);
        return first.isOfSeries(after) && after.seq() > before.seq() + 1
                ? first.part(
                        before.seq() + 1, after.seq() - 1, before.firstSample() + before.samples(), after.firstSample())
                : null;
    }

    /** TOPIC+STREAM+FIRST+LAST+FROM+SAMPLES, for a file's name. */
    String name() {
        return topic.label + "+" + stream + "+" + firstSeq + "+" + lastSeq + "+" + fromSample + "+" + samples;
    }

    /** Adds this to a list, as part of the latest run of its topic if it continues that. */
    void addTo(List<DroppedRun> runs) {
        addTo(runs, false);
    }

    void addTo(List<DroppedRun> runs, boolean acrossGaps) {
        for (int i = runs.size() - 1; i >= 0; i--) {
            DroppedRun run = runs.get(i);
            if (run.topic == topic) {
                if (!continues(run, acrossGaps)) {
                    break;
                }
                runs.set(i, part(run.firstSeq, lastSeq, run.fromSample, endSample()));
                return;
            }
        }
        runs.add(this);
    }

    /** What is left of it on either side of a message. */
    List<DroppedRun> without(Message message) {
        long seq = message.seq();
        if (!isOfSeries(message) || seq < firstSeq || seq > lastSeq) {
            return List.of(this);
        }
        List<DroppedRun> rest = new ArrayList<>(2);
        if (seq > firstSeq) {
            rest.add(part(firstSeq, seq - 1, fromSample, message.firstSample()));
        }
        if (seq < lastSeq) {
            rest.add(part(seq + 1, lastSeq, message.firstSample() + message.samples(), endSample()));
        }
        return rest;
    }

    long messages() {
        return lastSeq - firstSeq + 1;
    }

    /** The fields of its event. */
    Map<String, Object> details() {
        Map<String, Object> details = new LinkedHashMap<>();
        details.put("cause", cause);
        details.put("topic", topic.label);
        details.put("of_stream", stream);
        details.put("first_seq", firstSeq);
        details.put("last_seq", lastSeq);
        details.put("from_sample", fromSample);
        details.put("samples", samples);
        return details;
    }

    private long endSample() {
        return fromSample + samples;
    }

    private boolean isOfSeries(Message message) {
        return message.topic() == topic && message.stream().equals(stream);
    }

    private DroppedRun part(long first, long last, long from, long end) {
        return new DroppedRun(cause, topic, stream, first, last, from, topic == Topic.FRAMES ? end - from : 0);
    }

    private boolean continues(DroppedRun run, boolean acrossGaps) {
        return firstSeq == run.lastSeq + 1
                && stream.equals(run.stream)
                && cause.equals(run.cause)
                && (topic != Topic.FRAMES || acrossGaps || fromSample == run.endSample());
    }
}
