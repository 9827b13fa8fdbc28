package eegedge.mqtt;

import eegedge.message.Message;
import eegedge.message.Topic;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * How far the broker has acknowledged each of the latest streams. A broker whose queue is full drops the newest messages, which
 * leaves no hole in seq, so only this count can show a subscriber what it lacks. Any thread may call it.
 */
final class Receipts {
    private static final int MOST_STREAMS = 16;
    private static final List<Topic> TOPICS = List.of(Topic.FRAMES, Topic.FEATURES, Topic.EVENTS);

    /** By stream: when the first was acknowledged, and then a count for each topic. */
    private final Map<String, long[]> streams = new LinkedHashMap<>();

    private long changes;

    synchronized void acknowledged(Message message) {
        int topic = TOPICS.indexOf(message.topic());
        if (topic < 0) {
            return;
        }
        long[] counts =
                streams.computeIfAbsent(message.stream(), first -> new long[] {System.currentTimeMillis(), 0, 0, 0});
        counts[1 + topic] = Math.max(counts[1 + topic], message.seq() + 1);
        changes++;
        if (streams.size() > MOST_STREAMS) {
            streams.remove(streams.keySet().iterator().next());
        }
    }

    synchronized long changes() {
        return changes;
    }

    /** The field delivered of a meta. */
    synchronized List<Map<String, Object>> stated() {
        return streams.entrySet().stream()
                .map(stream -> {
                    Map<String, Object> fields = new LinkedHashMap<>();
                    fields.put("stream", stream.getKey());
                    fields.put("t", stream.getValue()[0]);
                    TOPICS.forEach(topic -> fields.put(topic.label, stream.getValue()[1 + TOPICS.indexOf(topic)]));
                    return fields;
                })
                .toList();
    }

    synchronized void writeTo(DataOutput out) throws IOException {
        out.writeInt(streams.size());
        for (Map.Entry<String, long[]> stream : streams.entrySet()) {
            out.writeUTF(stream.getKey());
            for (long number : stream.getValue()) {
                out.writeLong(number);
            }
        }
    }

    synchronized void readFrom(DataInput in) throws IOException {
        for (int left = in.readInt(); left > 0; left--) {
            streams.put(in.readUTF(), new long[] {in.readLong(), in.readLong(), in.readLong(), in.readLong()});
        }
    }
}
