package eegedge.lsl.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import eegedge.config.CommonKeys;
import eegedge.config.Config;
import eegedge.feature.FeatureWindow;
import eegedge.frontend.Flags;
import eegedge.frontend.SampleBlock;
import eegedge.message.Message;
import eegedge.message.StreamEncoder;
import eegedge.message.Topic;
import eegedge.output.Event;
import eegedge.output.Output;
import eegedge.output.StreamInfo;
import eegedge.recording.Text;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Sends what MQTT carries as LSL streams, each sample stamped with the time at which it was taken. */
public final class LslOutput implements Output {
    private final Lsl lsl;
    private final Sender sender;
    private @Nullable Running running;

    public LslOutput(Config config) {
        lsl = Lsl.start(config);
        String name = Text.tidy(config.get(LslKeys.NAME));
        sender = new Sender(lsl, name.isEmpty() ? config.get(CommonKeys.DEVICE) : name);
    }

    /** Refuses what the constructor would, and opens no port. */
    public static void check(Config config) {
        Lsl.check(config);
    }

    @Override
    public void begin(StreamInfo stream) {
        running = new Running(stream);
        sender.send(stream, 0, outlets -> true); // The streams can be found before their first sample.
    }

    @Override
    public void cleaned(SampleBlock cleaned, SampleBlock uncleaned) {
        Running now = running();
        int channels = cleaned.channelCount();
        double[] values = new double[cleaned.length * channels];
        double[] stamps = new double[cleaned.length];
        for (int i = 0; i < cleaned.length; i++) {
            stamps[i] = now.seconds(cleaned.firstSample + i);
            for (int c = 0; c < channels; c++) {
                double microvolts = now.stream.output().channel(c).toMicrovolts(cleaned.counts[c][i]);
                // To the nanovolt, as in frames.
                values[i * channels + c] =
                        (uncleaned.flags[c][i] & Flags.GAP) != 0 ? Double.NaN : Math.round(microvolts * 1000) / 1000.0;
            }
        }
        sender.send(now.stream, cleaned.length, outlets -> outlets.eeg.push(values, stamps));
    }

    @Override
    public void features(FeatureWindow window) {
        running().encoder.features(window);
    }

    @Override
    public void event(Event event) {
        Running now = running();
        if (event.kind().equals("clock_step")
                && "wall_clock".equals(event.details().get("cause"))) {
            now.followStep(event.firstSample());
        }
        now.encoder.event(event);
        if (event.kind().equals("marker")) {
            String text = String.valueOf(event.details().get("text"));
            double seconds = now.seconds(event.firstSample());
            sender.send(now.stream, 1, outlets -> outlets.markers.push(text, seconds));
        }
    }

    @Override
    public void reportHealth(Map<String, Object> fields) {
        fields.put("lsl_dropped", sender.dropped());
        if (!sender.problem().isEmpty()) {
            fields.put("lsl_problem", sender.problem());
        }
    }

    @Override
    public void close() {
        sender.close();
    }

    private Running running() {
        return Objects.requireNonNull(running, "no stream has begun");
    }

    /** One start of acquisition. Its samples are dated in UTC, which can step, and LSL's clock never does. */
    private final class Running {
        final StreamInfo stream;
        final StreamEncoder encoder;

        private long utcToLslNanos = lsl.aheadOfUtcNanos();
        private long earlierUtcToLslNanos = utcToLslNanos;
        private long stepSample;

        Running(StreamInfo stream) {
            this.stream = stream;
            encoder = new StreamEncoder(stream, 1, this::send);
        }

        double seconds(long sample) {
            return (stream.timeline().epochNanos(sample) + (sample < stepSample ? earlierUtcToLslNanos : utcToLslNanos))
                    / 1e9;
        }

        void followStep(long sample) {
            earlierUtcToLslNanos = utcToLslNanos;
            utcToLslNanos = lsl.aheadOfUtcNanos();
            stepSample = sample;
        }

        private void send(Message message) {
            double seconds = seconds(message.firstSample());
            sender.send(
                    stream,
                    1,
                    outlets -> message.topic() == Topic.FEATURES
                            ? outlets.features.push(
                                    outlets.featureColumns.row(message.payload()), new double[] {seconds})
                            : outlets.events.push(new String(message.payload(), UTF_8), seconds));
        }
    }
}
