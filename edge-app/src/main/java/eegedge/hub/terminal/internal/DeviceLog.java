package eegedge.hub.terminal.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import eegedge.hub.messages.internal.Frame;
import eegedge.hub.messages.internal.Incoming;
import eegedge.hub.messages.internal.Meta;
import eegedge.message.Topic;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** What is known of one device: its latest state, and the continuity of its streams. */
public final class DeviceLog {
    private static final int MOST_STREAMS = 16;
    /** Too frequent to be worth a line each. */
    private static final List<String> ROUTINE_EVENTS =
            List.of("blink", "spike", "muscle", "movement", "corrected", "eye_movement", "muscle_tone", "heartbeat");

    private static final List<String> COMMON_FIELDS = List.of("v", "stream", "seq", "t", "clock_synced", "kind");

    public final String name;
    public final Counts counts = new Counts();
    public String state = "unknown";
    public JsonNode features = MissingNode.getInstance();
    public JsonNode summary = MissingNode.getInstance();
    public JsonNode health = MissingNode.getInstance();
    public double signalSeconds;
    public long heardNanos = System.nanoTime();

    private final boolean shared;
    private final Consumer<String> notes;
    private final Map<String, StreamLog> streams = new LinkedHashMap<>(4, 0.75f, true);

    public DeviceLog(String name, boolean shared, Consumer<String> notes) {
        this.name = name;
        this.shared = shared;
        this.notes = note -> notes.accept(name + ": " + note);
    }

    /** Returns false for a duplicate. */
    public boolean accept(Incoming message) {
        heardNanos = System.nanoTime();
        if (Incoming.NUMBERED.contains(message.topic()) && !isNew(message)) {
            counts.duplicates++;
            return false;
        }
        switch (message.topic()) {
            case STATUS -> status(message.body());
            case META -> {
                meta(message.body(), streamOf(message));
                new Meta(message.body()).delivered().forEach(this::expect);
            }
            case HEALTH -> health = message.body();
            case FRAMES -> frame(message);
            case EVENTS -> event(message.body(), shared || streamOf(message).leavesFramesOut);
            case FEATURES -> {
                counts.features++;
                features = message.body();
            }
            default -> {}
        }
        return true;
    }

    private boolean isNew(Incoming message) {
        StreamLog stream = streamOf(message);
        SeqSet seen = stream.seen.computeIfAbsent(message.topic(), topic -> new SeqSet(stream.seenBeginning));
        long skipped = seen.skippedBy(message.seq());
        if (skipped > 0 && !shared) {
            notes.accept("gap in delivery: " + skipped + " " + message.topic().label + " messages missing, seq "
                    + (message.seq() - skipped) + " to " + (message.seq() - 1) + " of stream " + message.stream());
        }
        long missingBefore = seen.missing();
        boolean isNew = seen.add(message.seq());
        counts.missingMessages += seen.missing() - missingBefore;
        return isNew;
    }

    /** A full queue drops the newest messages, which leaves no hole. Only the device's own count shows them. */
    private void expect(Meta.Delivered delivered) {
        StreamLog stream = streams.get(delivered.stream());
        if (stream == null || shared) {
            return;
        }
        for (Topic topic : Incoming.NUMBERED) {
            SeqSet seen = stream.seen.computeIfAbsent(topic, first -> new SeqSet(stream.seenBeginning));
            long more = -seen.missing();
            seen.expect(delivered.count(topic));
            more += seen.missing();
            counts.missingMessages += more;
            if (more > 0) {
                notes.accept("gap in delivery: the last " + more + " " + topic.label + " messages of stream "
                        + delivered.stream() + " are missing");
            }
        }
    }

    private StreamLog streamOf(Incoming message) {
        StreamLog stream = streams.get(message.stream());
        if (stream == null) {
            stream = new StreamLog();
            streams.put(message.stream(), stream);
            if (streams.size() > MOST_STREAMS) {
                streams.remove(streams.keySet().iterator().next());
            }
        }
        return stream;
    }

    private static void meta(JsonNode body, StreamLog stream) {
        stream.seenBeginning |= !body.path("repeat").asBoolean();
        stream.leavesFramesOut = !body.at("/sends/frames").asText("always").equals("always");
    }

    private void status(JsonNode body) {
        String newState = body.path("state").asText();
        if (!newState.equals(state)) {
            String detail = body.path("detail").asText("");
            notes.accept(detail.isEmpty() ? newState : newState + " (" + detail + ")");
        }
        state = newState;
    }

    private void frame(Incoming message) {
        Frame frame = message.frame();
        counts.frames++;
        counts.samples += frame.samples();
        signalSeconds += frame.samples() / frame.rateHz();
        StreamLog stream = streamOf(message);
        long jump = message.firstSample() - stream.nextSample - frame.leftOut();
        if (message.seq() == stream.nextFrameSeq && jump > 0 && !shared && !stream.leavesFramesOut) {
            counts.deviceGaps++;
            counts.deviceGapSamples += jump;
            notes.accept("gap at the device: " + jump + " samples lost from sample " + stream.nextSample);
        }
        if (message.seq() >= stream.nextFrameSeq) {
            stream.nextFrameSeq = message.seq() + 1;
            stream.nextSample = message.firstSample() + frame.samples();
        }
    }

    /** Gaps are counted from their events where the frames cannot show them all. */
    private void event(JsonNode body, boolean countsGaps) {
        counts.events++;
        String kind = body.path("kind").asText();
        if (kind.equals("dropped")) {
            counts.droppedByDevice +=
                    body.path("last_seq").asLong() - body.path("first_seq").asLong() + 1;
        } else if (kind.equals("gap") && countsGaps) {
            counts.deviceGaps++;
            counts.deviceGapSamples += body.path("samples").asLong();
        }
        if (kind.equals("summary")) {
            summary = body;
            notes.accept(SummaryTable.line(body));
        } else if (!ROUTINE_EVENTS.contains(kind)) {
            List<String> words = new ArrayList<>(List.of("event", kind));
            body.properties().stream()
                    .filter(field -> !COMMON_FIELDS.contains(field.getKey()))
                    .forEach(field -> words.add(field.getKey() + "=" + field.getValue()));
            notes.accept(String.join(" ", words));
        }
    }

    private static final class StreamLog {
        final Map<Topic, SeqSet> seen = new EnumMap<>(Topic.class);
        boolean seenBeginning;
        boolean leavesFramesOut;
        long nextFrameSeq;
        long nextSample;
    }
}
