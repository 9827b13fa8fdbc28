package eegedge.hub.page.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import eegedge.frontend.Flags;
import eegedge.hub.messages.internal.Frame;
import eegedge.hub.messages.internal.Printable;
import eegedge.hub.store.internal.Held;
import eegedge.hub.store.internal.Holdings;
import eegedge.hub.store.internal.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;

/** What the page draws of a chosen time. */
public final class Closeups {
    private static final int MOST_WINDOWS = 900;
    private static final int MOST_MARKERS = 2000;
    private static final int LONGEST_MARKER = 256;
    private static final long LONGEST_SIGNAL_MILLIS = 30_000;

    /** Of all channels together. A wider signal is cut short. */
    private static final int MOST_VALUES = 500_000;

    private static final int MOST_LANES = 1024;

    /** What is drawn of a window: one channel's alpha, and by channel the first letter of the quality. */
    private record Glance(JsonNode alpha, List<String> names, String letters) {}

    private Closeups() {}

    /** One channel's alpha, every channel's quality, and the markers. */
    public static ObjectNode windows(Holdings held, Span span, String channel) {
        Map<String, String> names = new HashMap<>();
        Holdings.Sample<Glance> sample =
                held.sampleFeatures(span, MOST_WINDOWS, window -> glance(window, channel, names));
        ObjectNode json = JsonNodeFactory.instance.objectNode().put("stride", sample.stride());
        ArrayNode times = json.putArray("t");
        ArrayNode alpha = json.putArray("alpha_uv2");
        // For each window, the first letter of the quality, or a space where the channel was not there.
        Map<String, char[]> qualities = new LinkedHashMap<>();
        for (Held<Glance> window : sample.windows()) {
            Glance glance = window.body();
            for (int i = 0; i < glance.names.size(); i++) {
                char[] letters = qualities.computeIfAbsent(
                        glance.names.get(i),
                        first -> " ".repeat(sample.windows().size()).toCharArray());
                letters[times.size()] = glance.letters.charAt(i);
            }
            times.add(window.millis());
            alpha.add(glance.alpha);
        }
        ArrayNode lanes = json.putArray("quality");
        qualities.forEach((name, letters) -> lanes.addObject().put("name", name).put("letters", new String(letters)));
        ArrayNode markers = json.putArray("markers");
        AtomicLong count = new AtomicLong();
        held.events(List.of("marker"), span, marker -> {
            if (count.incrementAndGet() <= MOST_MARKERS) {
                markers.addObject()
                        .put("t", marker.millis())
                        .put("text", Printable.text(marker.body().path("text").asText(), LONGEST_MARKER));
            }
        });
        return json.put("marker_count", count.get());
    }

    /** The windows share their channels' names through the map. */
    private static Glance glance(JsonNode window, String channel, Map<String, String> known) {
        JsonNode alpha = NullNode.getInstance();
        List<String> names = new ArrayList<>();
        StringBuilder letters = new StringBuilder();
        for (JsonNode one : window.path("channels")) {
            String name = one.path("name").asText();
            alpha = name.equals(channel) ? Numbers.node(one.path("alpha_uv2")) : alpha;
            if (known.size() < MOST_LANES || known.containsKey(name)) {
                names.add(known.computeIfAbsent(name, same -> same));
                letters.append((one.path("quality").asText() + " ").charAt(0));
            }
        }
        return new Glance(alpha, names, letters.toString());
    }

    /** The first stream that has frames in the span, with a null between frames that do not join. */
    public static ObjectNode signal(Holdings held, Span wanted) {
        // A frame holds up to a second, so one that starts earlier can reach into the span.
        Span span = new Span(wanted.from() - 1000, Math.min(wanted.to(), wanted.from() + LONGEST_SIGNAL_MILLIS));
        List<Held<Frame>> frames = new ArrayList<>();
        int[] values = {0};
        for (int i = 0; i < held.streams.size() && frames.isEmpty(); i++) {
            held.frames(held.streams.get(i), span, frame -> {
                if (values[0] < MOST_VALUES) {
                    values[0] += frame.body().channels() * frame.body().samples();
                    frames.add(frame);
                }
            });
        }
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        ArrayNode seconds = json.putArray("s");
        ArrayNode channels = json.putArray("channels");
        if (frames.isEmpty()) {
            return json;
        }
        Held<Frame> first = frames.get(0);
        IntFunction<String> names =
                held.channelNames(first.stream(), first.body().channels());
        double rateHz = first.body().rateHz();
        for (int channel = 0; channel < first.body().flags().length; channel++) {
            ObjectNode lane = channels.addObject().put("name", names.apply(channel));
            lane.putArray("uv");
            lane.putArray("corrected");
            lane.putArray("bad");
        }
        long nextSample = first.firstSample();
        for (Held<Frame> frame : frames) {
            if (frame.firstSample() < nextSample || frame.body().flags().length != channels.size()) {
                continue;
            }
            double start =
                    (first.millis() - wanted.from()) / 1e3 + (frame.firstSample() - first.firstSample()) / rateHz;
            if (frame.firstSample() > nextSample) {
                seconds.add(start - 1 / rateHz);
                channels.forEach(lane -> lane.withArrayProperty("uv").addNull());
            }
            for (int i = 0; i < frame.body().samples(); i++) {
                seconds.add(Math.rint((start + i / rateHz) * 1e5) / 1e5);
            }
            for (int channel = 0; channel < channels.size(); channel++) {
                addToLane(channels.get(channel), frame.body(), channel, start);
            }
            nextSample = frame.firstSample() + frame.body().samples();
        }
        return json;
    }

    private static void addToLane(JsonNode lane, Frame frame, int channel, double startSeconds) {
        ArrayNode microvolts = lane.withArrayProperty("uv");
        for (int i = 0; i < frame.samples(); i++) {
            microvolts.add(Numbers.node(frame.microvolts(channel, i)));
        }
        int flags = frame.flags()[channel];
        if ((flags & (Flags.BAD | Flags.CORRECTED)) != 0) {
            lane.withArrayProperty((flags & Flags.BAD) != 0 ? "bad" : "corrected")
                    .addArray()
                    .add(startSeconds)
                    .add(startSeconds + frame.samples() / frame.rateHz());
        }
    }
}
