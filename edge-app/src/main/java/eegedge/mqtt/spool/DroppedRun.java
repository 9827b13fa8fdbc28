package eegedge.mqtt.spool;

import eegedge.message.Message;
import eegedge.message.Topic;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Consecutive messages of one stream and topic that were given up. Their samples are consecutive too. */
record DroppedRun(
        String cause, Topic topic, String stream, long firstSeq, long lastSeq, long fromSample, long samples) {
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

    /** Adds this to a list, as part of the latest run of its topic if it continues that. */
    void addTo(List<DroppedRun> runs) {
        for (int i = runs.size() - 1; i >= 0; i--) {
            DroppedRun run = runs.get(i);
            if (run.topic == topic) {
                if (!continues(run)) {
                    break;
                }
                runs.set(
                        i,
                        new DroppedRun(
                                cause, topic, stream, run.firstSeq, lastSeq, run.fromSample, run.samples + samples));
                return;
            }
        }
        runs.add(this);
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

    private boolean continues(DroppedRun run) {
        return firstSeq == run.lastSeq + 1
                && stream.equals(run.stream)
                && cause.equals(run.cause)
                && (topic != Topic.FRAMES || fromSample == run.fromSample + run.samples);
    }
}
