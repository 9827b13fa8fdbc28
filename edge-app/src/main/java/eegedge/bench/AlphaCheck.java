package eegedge.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import eegedge.config.CommonKeys;
import eegedge.config.Config;
import eegedge.error.DeviceException;
import eegedge.feature.FeatureWindow;
import eegedge.feature.Quality;
import eegedge.frontend.FrontEnd;
import eegedge.message.Json;
import eegedge.message.Topic;
import eegedge.mqtt.BrokerProbe;
import eegedge.mqtt.EmbeddedBroker;
import eegedge.mqtt.MqttKeys;
import eegedge.mqtt.MqttOutput;
import eegedge.mqtt.Subscriber;
import eegedge.mqtt.security.SecurityKeys;
import eegedge.output.DeviceState;
import eegedge.output.Output;
import eegedge.report.Chart;
import eegedge.service.Service;
import eegedge.service.ServiceKeys;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.slf4j.LoggerFactory;

/** Runs the whole service on a tone of alpha's size, and judges the power that a subscriber receives. */
final class AlphaCheck {
    private static final double ALPHA_HZ = 10;
    private static final double ALPHA_MICROVOLTS = 20;
    private static final double SECONDS = 16;
    private static final double POWER_PERCENT = 10;
    private static final Duration DELIVERY_LIMIT = Duration.ofSeconds(30);
    private static final String WRAPPED = "features_message";
    private static final String DEVICE_SUFFIX = "-bench";
    private static final int LONGEST_DEVICE_ID = 64;

    private final Config config;
    private final String ownReplies;
    private final Rig rig;
    private final Findings findings;
    private final ObjectMapper json = new ObjectMapper();
    private final Map<Long, JsonNode> windowsBySeq = new ConcurrentSkipListMap<>();
    private final Semaphore arrivals = new Semaphore(0);

    AlphaCheck(Config config, Rig rig, Findings findings) {
        this.config = apartFromTheRealDevice(config);
        ownReplies = config.get(MqttKeys.PREFIX) + "/" + config.get(CommonKeys.DEVICE) + "/" + Topic.REPLY.label;
        this.rig = rig;
        this.findings = findings;
    }

    /** Test tones must not reach the wearer's topics, spool or Home Assistant. */
    private static Config apartFromTheRealDevice(Config config) {
        String device = config.get(CommonKeys.DEVICE);
        int kept = Math.min(device.length(), LONGEST_DEVICE_ID - DEVICE_SUFFIX.length());
        return config.with(CommonKeys.DEVICE, device.substring(0, kept) + DEVICE_SUFFIX)
                .with(CommonKeys.DURATION, SECONDS)
                .with(ServiceKeys.WAIT, false)
                .with(MqttKeys.CLIENT_ID, "")
                .with(MqttKeys.SPOOL, false)
                .with(MqttKeys.COMMANDS, false)
                .with(MqttKeys.HOME_ASSISTANT, false);
    }

    /** The service opens the front end, and leaves it closed. */
    void run(FrontEnd frontEnd) {
        rig.sine(ALPHA_HZ, ALPHA_MICROVOLTS);
        if (config.get(MqttKeys.BROKER).equalsIgnoreCase(EmbeddedBroker.NAME)) {
            publishLocally(frontEnd, this::receive, "");
        } else if (mayPublishApart()) {
            publish(config, frontEnd, this::receive, "; check that the login may read and write that topic");
        } else {
            passThroughOwnReplies(frontEnd);
        }
        judge(List.copyOf(windowsBySeq.values()));
    }

    private boolean mayPublishApart() {
        try {
            var unused = BrokerProbe.examine(config, Instant.now());
            return true;
        } catch (DeviceException refused) {
            return false;
        }
    }

    /** A hub's access list lets a device read back only its own replies. No subscriber takes one for a wearer's features. */
    private void passThroughOwnReplies(FrontEnd frontEnd) {
        try (Subscriber remote = new Subscriber(
                config, List.of(ownReplies), null, (name, payload, retained) -> receive(payload), text -> {})) {
            remote.start();
            publishLocally(
                    frontEnd,
                    window -> remote.publish(
                            ownReplies,
                            Json.message(Map.of(
                                    "id",
                                    "bench",
                                    "command",
                                    "bench",
                                    "ok",
                                    true,
                                    WRAPPED,
                                    new String(window, UTF_8)))),
                    " and " + ownReplies
                            + "; use the device's own name and login, which a hub lets read and write the latter");
        }
    }

    private void publishLocally(FrontEnd frontEnd, Consumer<byte[]> receiver, String advice) {
        try (EmbeddedBroker broker = EmbeddedBroker.start(0)) {
            // It needs no password, and only the service may be able to read the hub's.
            publish(broker.applyTo(config).with(SecurityKeys.PASSWORD_FILE, ""), frontEnd, receiver, advice);
        }
    }

    private void publish(Config link, FrontEnd frontEnd, Consumer<byte[]> receiver, String advice) {
        String topic = link.get(MqttKeys.PREFIX) + "/" + link.get(CommonKeys.DEVICE) + "/" + Topic.FEATURES.label;
        try (Subscriber subscriber = new Subscriber(
                link, List.of(topic), null, (name, payload, retained) -> receiver.accept(payload), text -> {})) {
            subscriber.start();
            try (Service service = new Service(link, frontEnd);
                    MqttOutput output = new MqttOutput(link, service.controls())) {
                Witness witness = new Witness(service);
                service.run(List.of(output, witness));
                if (!witness.stall.isEmpty()) {
                    throw new DeviceException(witness.stall);
                }
                if (!arrivals.tryAcquire(witness.windows, DELIVERY_LIMIT.toSeconds(), TimeUnit.SECONDS)) {
                    throw new DeviceException("only " + windowsBySeq.size() + " of " + witness.windows
                            + " messages came back on " + topic + advice);
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new DeviceException("the check of the alpha power was interrupted", e);
        }
    }

    private void receive(byte[] payload) {
        try {
            JsonNode message = json.readTree(payload);
            JsonNode window =
                    message.has(WRAPPED) ? json.readTree(message.path(WRAPPED).asText()) : message;
            if (window.has("seq") && windowsBySeq.put(window.path("seq").asLong(), window) == null) {
                arrivals.release();
            }
        } catch (IOException e) {
            LoggerFactory.getLogger(AlphaCheck.class).warn("Ignoring a features message that is not JSON");
        }
    }

    private void judge(List<JsonNode> windows) {
        double amplitude = ALPHA_MICROVOLTS * Datasheet.response(findings.format, ALPHA_HZ);
        double expected = amplitude * amplitude / 2;
        for (int channel = 0; channel < findings.format.channelCount(); channel++) {
            double power = Numbers.median(Arrays.stream(trustedPowers(windows, channel)));
            findings.judge(
                    Check.ALPHA_POWER,
                    channel,
                    power,
                    Limits.around(expected, POWER_PERCENT),
                    Cause.ALPHA_ERROR,
                    Double.isNaN(power) ? whyBad(windows, channel) : Numbers.percentOff(power, expected));
        }
        double[] level = new double[windows.size()];
        Arrays.fill(level, expected);
        Chart chart =
                new Chart("Alpha power that a subscriber received", "Message", "µV²", Numbers.ramp(windows.size(), 1));
        findings.charts.add(Plots.lines(chart, findings.format, channel -> trustedPowers(windows, channel))
                .dashed("expected", level));
    }

    private static double[] trustedPowers(List<JsonNode> windows, int channel) {
        return windows.stream()
                .map(window -> window.path("channels").path(channel))
                .mapToDouble(entry -> entry.path("quality").asText().equals(Quality.BAD.label)
                        ? Double.NaN
                        : entry.path("alpha_uv2").asDouble(Double.NaN))
                .toArray();
    }

    private static String whyBad(List<JsonNode> windows, int channel) {
        return windows.isEmpty()
                ? "no window was complete"
                : "every window was bad: "
                        + windows.get(windows.size() - 1)
                                .path("channels")
                                .path(channel)
                                .path("reasons");
    }

    /** Counts what is published, and ends a run that has stalled, which the service would retry for ever. */
    private static final class Witness implements Output {
        private final Service service;
        private int windows;
        private String stall = "";

        Witness(Service service) {
            this.service = service;
        }

        @Override
        public void features(FeatureWindow window) {
            windows++;
        }

        @Override
        public void state(DeviceState state, String detail) {
            if (state == DeviceState.STALLED) {
                stall = "the front end stalled: " + detail;
                service.requestStop();
            }
        }
    }
}
