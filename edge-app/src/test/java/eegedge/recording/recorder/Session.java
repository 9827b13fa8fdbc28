package eegedge.recording.recorder;

import eegedge.config.CommonKeys;
import eegedge.frontend.Channel;
import eegedge.frontend.SampleBlock;
import eegedge.frontend.StreamFormat;
import eegedge.output.StreamInfo;
import eegedge.output.Timeline;
import eegedge.recording.Contents;
import eegedge.testing.Feed;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Feeds a recorder known ADS1299 codes at 250 Hz. The cleaned samples are those codes negated. */
final class Session implements AutoCloseable {
    static final double MICROVOLTS_PER_CODE = 187_500.0 / (1 << 23);

    final Recorder recorder;

    private final SampleBlock raw = new SampleBlock(2);
    private final SampleBlock cleaned = new SampleBlock(2);

    Session(Path state, boolean live, String... settings) {
        recorder = new Recorder(Contents.config(settings).with(CommonKeys.STATE_DIR, state.toString()));
        StreamFormat format =
                new StreamFormat("test", 250, List.of(Channel.ads1299("Fp1", 24), Channel.ads1299("O2", 24)));
        recorder.begin(new StreamInfo(
                "id", format, format, List.of("notch"), 0, live, Timeline.nominal(Feed.START_MILLIS, 250)));
    }

    /** Records until it is killed, printing how many samples it has handed over. */
    public static void main(String[] arguments) {
        Session session = new Session(Path.of(arguments[0]), false, "recording.rotate_s=5");
        while (true) {
            session.samples(25);
            System.out.println(session.nextSample());
        }
    }

    /** Covers the converter's whole range. */
    static int code(int channel, long sample) {
        return (int) ((sample * 79_193 + channel * 104_729L) % (1 << 24)) - (1 << 23);
    }

    static List<Path> files(Path state, String kind) throws IOException {
        try (Stream<Path> files = Files.list(state.resolve("recordings"))) {
            return files.filter(file -> file.toString().endsWith(kind + ".bdf"))
                    .sorted()
                    .toList();
        }
    }

    void samples(int count) {
        for (int left = count; left > 0; left -= raw.length) {
            raw.length = Math.min(25, left);
            cleaned.copyFrom(raw, 0, raw.length);
            for (int c = 0; c < 2; c++) {
                for (int i = 0; i < raw.length; i++) {
                    raw.counts[c][i] = code(c, raw.firstSample + i) << Channel.ADS1299_FRACTION_BITS;
                    cleaned.counts[c][i] = -raw.counts[c][i];
                }
            }
            recorder.raw(raw);
            recorder.cleaned(cleaned, raw);
            raw.firstSample += raw.length;
        }
    }

    void skip(long samples) {
        raw.firstSample += samples;
    }

    long nextSample() {
        return raw.firstSample;
    }

    Object health(String field) {
        Map<String, Object> fields = new HashMap<>();
        recorder.reportHealth(fields);
        return fields.get("recording_" + field);
    }

    @Override
    public void close() {
        recorder.close();
    }
}
