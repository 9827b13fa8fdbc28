package eegedge.mqtt;

import eegedge.config.Config;
import eegedge.feature.FeatureWindow;
import eegedge.frontend.MonotonicClock;
import eegedge.frontend.SampleBlock;
import eegedge.message.Json;
import eegedge.message.StreamEncoder;
import eegedge.message.Topic;
import eegedge.mqtt.client.Broker;
import eegedge.mqtt.internal.Fate;
import eegedge.os.ClockSync;
import eegedge.output.Controls;
import eegedge.output.DeviceState;
import eegedge.output.Event;
import eegedge.output.LinkStatus;
import eegedge.output.Output;
import eegedge.output.StreamInfo;
import eegedge.summary.internal.Summary;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Publishes a device's messages, keeping them through outages and restarts until the broker acknowledges them. */
public final class MqttOutput implements Output {
    private final Config config;
    private final DeviceTopics topics;
    private final Commands commands;
    private final Delivery delivery;
    private final MonotonicClock clock;
    private final HealthPace healthPace;
    private final boolean clockHasChip = ClockSync.keptByChip(Path.of("/"), Instant.now());
    private @Nullable StreamEncoder encoder;
    private @Nullable WearDrafts drafts;
    private int decimation = 1;
    private @Nullable HomeAssistant assistant;
    private boolean sourceCanWait;

    /** Checks the settings, takes the spool and starts to connect. It does not wait for the broker. */
    public MqttOutput(Config config, Controls controls) {
        this(config, controls, MonotonicClock.SYSTEM);
    }

    MqttOutput(Config config, Controls controls, MonotonicClock clock) {
        this.config = config;
        topics = new DeviceTopics(config);
        healthPace = new HealthPace(config.get(MqttKeys.HEALTH_S));
        this.clock = clock;
        commands = new Commands(config, controls);
        delivery = new Delivery(config, commands, clock);
        delivery.start();
    }

    /** Refuses the settings that the constructor would, without connecting or taking the spool. */
    public static void check(Config config) {
        Broker broker = MqttKeys.broker(config);
        if (config.get(MqttKeys.SPOOL) && SpoolLocation.isSimulated(config)) {
            SpoolLocation.requireWritable(SpoolLocation.of(config, broker.address));
        }
    }

    /** Any thread may call it. */
    public LinkStatus status() {
        return delivery.status();
    }

    /** How far the last summary has got. Any thread may call it, and it is not part of the API. */
    public Fate lastSummary() {
        return delivery.journal().fate();
    }

    /** Waits until the broker has acknowledged everything so far, and says whether it has. Any thread may call it. */
    public boolean awaitDelivered(Duration limit) {
        try {
            return delivery.awaitDelivered(limit);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    @Override
    public void state(DeviceState state, String detail) {
        delivery.retain(topics.of(Topic.STATUS), statusPayload(state, detail));
    }

    @Override
    public void begin(StreamInfo stream) {
        pause();
        sourceCanWait = !stream.live();
        encoder = new StreamEncoder(
                stream, config.get(MqttKeys.FRAME_MS) / 1000.0, MqttKeys.sending(config, stream), delivery::send);
        decimation = stream.decimation();
        drafts = new WearDrafts(stream, delivery.journal(), clockHasChip);
        delivery.begin(encoder);
        if (config.get(MqttKeys.HOME_ASSISTANT)) {
            assistant = new HomeAssistant(config, stream, delivery::retain);
        }
    }

    @Override
    public void raw(SampleBlock block) {
        delivery.gather();
        if (drafts != null) {
            drafts.read(block.endSample() / decimation);
        }
    }

    @Override
    public void blockDone() {
        delivery.release();
    }

    @Override
    public void cleaned(SampleBlock cleaned, SampleBlock uncleaned) {
        if (encoder != null) {
            encoder.samples(cleaned, uncleaned);
        }
        if (sourceCanWait) {
            delivery.awaitRoom();
        }
    }

    @Override
    public void features(FeatureWindow window) {
        if (encoder != null) {
            encoder.features(window);
        }
    }

    @Override
    public void event(Event event) {
        WearDrafts wears = drafts;
        if (encoder != null && wears != null) {
            encoder.event(wears.follow(event), message -> {
                if (event.kind().equals(Summary.KIND)) {
                    wears.finish(message, event);
                    delivery.stateSoon();
                }
            });
        }
        if (assistant != null) {
            assistant.event(event);
        }
    }

    @Override
    public void unfinished(Supplier<Optional<Event>> summary) {
        if (drafts != null && drafts.redraftIfDue(summary)) {
            delivery.wake();
        }
    }

    @Override
    public void pause() {
        if (encoder != null) {
            encoder.flush();
        }
    }

    @Override
    public void end() {
        pause();
        if (drafts != null) {
            drafts.end();
            delivery.stateSoon();
        }
    }

    @Override
    public void reportHealth(Map<String, Object> fields) {
        delivery.reportHealth(fields);
    }

    @Override
    public void health(Map<String, Object> fields) {
        if (healthPace.admits(fields, clock.nanos())) {
            delivery.post(topics.of(Topic.HEALTH), Json.message(fields));
        }
    }

    @Override
    public void close() {
        pause();
        if (drafts != null && !drafts.owesResult()) {
            drafts.end();
        }
        commands.close();
        try {
            delivery.close(statusPayload(DeviceState.STOPPED, "the program has ended"));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    static byte[] statusPayload(DeviceState state, String detail) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("state", state.label);
        if (!detail.isEmpty()) {
            fields.put("detail", detail);
        }
        return Json.message(fields);
    }
}
