package eegedge.web;

import eegedge.feature.Band;
import eegedge.feature.ChannelFeatures;
import eegedge.feature.FeatureWindow;
import eegedge.feature.Features;
import eegedge.frontend.Channel;
import eegedge.frontend.Flags;
import eegedge.message.Json;
import eegedge.output.StreamInfo;
import eegedge.web.internal.Words;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The answer to the page's poll: the present state, and whatever that page has not yet seen. Only the page reads it. */
final class PageUpdate {
    private PageUpdate() {}

    /**
     * @param query what the page holds: the "stream", its next "sample", the end in seconds of its last "window", and
     *     the "channel" and the "summary" that it shows
     * @param build names the page's own files, so that a page left open over an upgrade loads itself again
     */
    static String json(
            Advice advice, Map<String, Object> ofRest, Map<String, String> query, String device, String build) {
        Situation now = advice.now();
        Words words = advice.words();
        Map<String, Object> update = new LinkedHashMap<>();
        update.put("build", build);
        update.put("device", device);
        update.put("state", now.stateLabel());
        update.put("notes", advice.notes().stream().map(Advice.Note::fields).toList());
        update.put(
                "tiles",
                List.of(
                        advice.recording().fields(),
                        advice.hub().fields(),
                        advice.electrodes().fields()));
        update.put("hubProblem", now.link().problem());
        update.put(
                "electrodes",
                now.electrodes().stream()
                        .map(one ->
                                Map.of("level", one.condition().level.label(), "word", words.say(one.condition().key)))
                        .toList());
        update.putAll(ofRest);
        StreamView stream = now.stream();
        if (stream != null) {
            boolean known = stream.info.id().equals(query.get("stream"));
            Map<String, String> cursor = known ? query : Map.of();
            if (!known) {
                update.put("stream", describe(stream, words));
            }
            update.put("samples", samples(stream.traces.since((long) number(cursor, "sample"))));
            update.put("elapsed", stream.elapsedSeconds());
            if (known) {
                int channel = (int)
                        Math.min(number(cursor, "channel"), now.electrodes().size() - 1);
                update.put("trend", stream.trendAfter(number(cursor, "window"), channel));
                if (now.features() != null) {
                    update.put("features", features(now.features(), channel));
                }
            }
        }
        return Json.write(update);
    }

    private static Map<String, Object> describe(StreamView stream, Words words) {
        StreamInfo info = stream.info;
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("id", info.id());
        fields.put("rate", info.output().rateHz());
        fields.put("capacity", stream.traces.capacity());
        fields.put("frontEnd", info.input().frontEnd());
        fields.put("hardware", info.live());
        fields.put("stages", info.stages());
        fields.put("delay", info.delaySeconds());
        Map<String, Object> bands = new LinkedHashMap<>();
        for (Band band : Band.values()) {
            bands.put(band.label, List.of(band.lowHz, band.highHz));
        }
        fields.put("bands", bands);
        fields.put(
                "flags",
                Map.of(
                        "bad",
                        Flags.BAD,
                        "corrected",
                        Flags.CORRECTED,
                        "missing",
                        Short.toUnsignedInt(TraceRing.MISSING),
                        "offScale",
                        Flags.RAILED | Flags.LEAD_OFF | Flags.GAP));
        fields.put(
                "channels",
                info.output().channels().stream()
                        .map(channel -> describe(channel, words))
                        .toList());
        return fields;
    }

    private static Map<String, Object> describe(Channel channel, Words words) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("name", channel.name());
        fields.put("uvPerCount", channel.microvoltsPerCount());
        ScalpPosition position = ScalpPosition.of(channel.name());
        if (position != null) {
            fields.put("position", Map.of("x", position.x(), "y", position.y(), "place", position.place(words)));
        }
        return fields;
    }

    /** Each channel is Base64 of its raw counts, cleaned counts and flags, one array after the other. */
    private static Map<String, Object> samples(TraceRing.Stretch stretch) {
        int length = stretch.flags()[0].length;
        byte[] bytes = new byte[length * (2 * Integer.BYTES + Short.BYTES)];
        ByteBuffer buffer = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        List<String> channels = new ArrayList<>();
        for (int channel = 0; channel < stretch.flags().length; channel++) {
            buffer.position(0).asIntBuffer().put(stretch.raw()[channel]).put(stretch.cleaned()[channel]);
            buffer.position(2 * length * Integer.BYTES).asShortBuffer().put(stretch.flags()[channel]);
            channels.add(Base64.getEncoder().encodeToString(bytes));
        }
        return Map.of("first", stretch.firstSample(), "length", length, "channels", channels);
    }

    private static Map<String, Object> features(FeatureWindow window, int channel) {
        ChannelFeatures features = window.channels.get(channel);
        return Map.of(
                "first", window.firstSample,
                "seconds", window.windowSeconds,
                "binHz", window.binHz,
                "spectrum", features.spectrumUv2PerHz,
                "alpha", features.powerUv2(Band.ALPHA),
                "peakHz", features.alphaPeakHz,
                "withheld", Situation.withheld(features),
                "heartBpm", window.value(Features.HEART_BPM),
                "asymmetry", window.asymmetry);
    }

    /** Anything but a positive number counts as 0, which asks for everything. */
    private static double number(Map<String, String> query, String name) {
        try {
            double value = Double.parseDouble(query.getOrDefault(name, "0"));
            return value > 0 ? value : 0;
        } catch (NumberFormatException e) {
            return 0;
        }
    }
}
