package eegedge.message;

import eegedge.frontend.Flags;
import eegedge.output.StreamInfo;

/** The numbered messages of one stream on one topic, built one at a time. */
final class Series {
    private final Topic topic;
    private final StreamInfo stream;
    private final JsonBuffer json = new JsonBuffer();
    private long seq = -1;
    private long firstSample;
    private long leftOut;

    Series(Topic topic, StreamInfo stream) {
        this.topic = topic;
        this.stream = stream;
    }

    /** Opens the next message, with the fields that all have. */
    JsonBuffer open(long sample) {
        return open(
                sample, stream.timeline().epochMillis(sample), stream.timeline().syncedAt(sample));
    }

    JsonBuffer open(long sample, long epochMillis, boolean clockSynced) {
        firstSample = sample;
        json.clear().open('{').name("v").whole(Json.MESSAGE_VERSION);
        json.name("stream").text(stream.id()).name("seq").whole(++seq);
        json.name("first_sample").whole(sample).name("t").whole(epochMillis);
        json.name("clock_synced").truth(clockSynced);
        if (leftOut > 0) {
            json.name("left_out").whole(leftOut);
            leftOut = 0;
        }
        return json;
    }

    /** Counts samples or windows that are not sent on purpose, which the next message then tells. */
    void leaveOut(int count) {
        leftOut += count;
    }

    /** A copy of the message just built. */
    Message message(int samples) {
        int micros = (int) Math.round(samples * 1e6 / stream.output().rateHz());
        return new Message(topic, stream.id(), seq, firstSample, samples, micros, json.toBytes());
    }

    static void flagNames(JsonBuffer json, int flags) {
        json.open('[');
        for (int bit = 0; bit < Flags.NAMES.size(); bit++) {
            if ((flags & (1 << bit)) != 0) {
                json.text(Flags.NAMES.get(bit));
            }
        }
        json.close(']');
    }
}
