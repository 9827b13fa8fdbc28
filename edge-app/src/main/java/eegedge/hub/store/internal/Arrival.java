package eegedge.hub.store.internal;

import static eegedge.hub.messages.internal.Incoming.require;

import com.fasterxml.jackson.databind.JsonNode;
import eegedge.hub.messages.internal.Incoming;
import eegedge.message.Topic;
import java.util.List;
import java.util.regex.Pattern;

/** A message on its way into the store. Making one refuses all that a database would, so that none can block the rest. */
public final class Arrival {
    /** The values of the column stream.clock. */
    static final int CLOCK_UNSURE = 1;

    static final int CLOCK_SURE = 2;

    private static final int LONGEST_NAME = 128;
    /** The year 5138. */
    static final long LATEST_MILLIS = 100_000_000_000_000L;

    private static final double LONGEST_SECONDS = 1e9;
    /** Control codes, and halves of a character. */
    private static final Pattern UNSTORABLE = Pattern.compile("[\\p{Cc}\\p{Cs}]");

    final Incoming message;
    final String device;
    final Topic topic;
    final JsonNode body;
    final boolean retained;
    final long arrivedMillis;

    /** The body as its table holds it. */
    final Object stored;

    /** Throws IllegalArgumentException saying what is wrong with it. */
    public Arrival(Incoming message, boolean retained, long arrivedMillis) {
        this.message = message;
        device = message.device();
        topic = message.topic();
        body = message.body();
        this.retained = retained;
        this.arrivedMillis = arrivedMillis;
        require(isDevice(device), "its device id is not a name");
        require(isName(stream()) && isName(kind()), "its \"stream\" or \"kind\" is not a name");
        if (isNumbered()) {
            JsonNode t = body.path("t");
            require(t.isNumber() && Math.abs(t.doubleValue()) < LATEST_MILLIS, "its \"t\" is not a time");
        }
        if (isSummary()) {
            JsonNode seconds = body.path("duration_s");
            require(
                    seconds.isNumber() && seconds.doubleValue() >= 0 && seconds.doubleValue() < LONGEST_SECONDS,
                    "its \"duration_s\" is not a length of time");
            require(isName(body.path("cause").asText()), "its \"cause\" is not a name");
            require(isName(body.path("method").asText()), "its \"method\" is not a name");
            for (JsonNode channel : body.path("channels")) {
                require(isName(channel.path("name").asText()), "a channel's \"name\" is not a name");
            }
        }
        if (isWallClockStep()) {
            JsonNode step = body.path("step_ms");
            require(step.isNumber() && Math.abs(step.doubleValue()) < LATEST_MILLIS, "its \"step_ms\" is not a step");
        }
        stored = switch (topic) {
            case FRAMES -> PackedFrame.pack(message.frame());
            case FEATURES -> StoredJson.pack(body);
            default -> body.toString();
        };
    }

    /** A browser would drop the last two from an address. */
    static boolean isDevice(String name) {
        return isName(name) && !name.contains("/") && !List.of("", ".", "..").contains(name);
    }

    /** For an event, what it shows of its stream's clock. A device with a clock chip vouches for it in its summaries. */
    int clock() {
        return body.path("clock_synced").asBoolean(true)
                        || !body.path("date_unsure").asBoolean(true)
                ? CLOCK_SURE
                : CLOCK_UNSURE;
    }

    boolean bearsOnWears() {
        return Holdings.RESULTS.contains(kind()) || isWallClockStep() || kind().equals("stream_cut");
    }

    boolean isNumbered() {
        return Incoming.NUMBERED.contains(topic);
    }

    /** A retained message says nothing of the present, and a last will comes from the broker. */
    boolean isSignOfLife() {
        return !retained
                && !(topic == Topic.STATUS && body.path("state").asText().equals("offline"));
    }

    boolean isSummary() {
        return topic == Topic.EVENTS && kind().equals("summary");
    }

    /** A step of the sample clock stands for time that really passed, and corrects nothing. */
    boolean isWallClockStep() {
        return topic == Topic.EVENTS
                && kind().equals("clock_step")
                && body.path("cause").asText("wall_clock").equals("wall_clock");
    }

    String stream() {
        return message.stream();
    }

    String kind() {
        return message.kind();
    }

    long seq() {
        return message.seq();
    }

    long firstSample() {
        return message.firstSample();
    }

    long startMillis() {
        return body.path("t").longValue();
    }

    long endMillis() {
        double seconds =
                switch (topic) {
                    case FRAMES -> message.frame().samples() / message.frame().rateHz();
                    case FEATURES -> body.path("window_s").doubleValue();
                    default -> isSummary() ? body.path("duration_s").doubleValue() : 0;
                };
        return startMillis() + Math.round(1000 * Math.max(0, Math.min(seconds, LONGEST_SECONDS)));
    }

    /** A clock that was never set can be years slow, and would have its data expire before it is corrected. */
    long agedFromMillis() {
        return body.path("clock_synced").asBoolean() && startMillis() >= StoredStream.EARLIEST_MILLIS
                ? Math.min(startMillis(), arrivedMillis)
                : arrivedMillis;
    }

    private static boolean isName(String text) {
        return text.length() <= LONGEST_NAME && !UNSTORABLE.matcher(text).find();
    }
}
