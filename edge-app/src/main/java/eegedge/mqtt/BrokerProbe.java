package eegedge.mqtt;

import eegedge.config.Config;
import eegedge.error.DeviceException;
import eegedge.message.Json;
import eegedge.message.Topic;
import eegedge.mqtt.client.Broker;
import eegedge.mqtt.client.Connection;
import eegedge.mqtt.client.internal.Trial;
import eegedge.mqtt.security.SecurityKeys;
import java.time.Instant;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicReference;

/** Tries the broker once. */
public final class BrokerProbe {
    static final String PROBE = "probe";
    /** It answers no command, and so disturbs no subscriber. */
    static final Map<String, Object> REPLY = Map.of("id", PROBE, "command", PROBE, "ok", true);

    private static final String INTERRUPTED = "the check of the broker was interrupted";

    private BrokerProbe() {}

    /**
     * Logs in and out under a client id of its own, so a running service is not disturbed. It publishes nothing.
     *
     * @throws DeviceException with the cause and the cure; a bad setting is an InputException
     */
    public static void check(Config config) {
        if (config.get(MqttKeys.BROKER).equalsIgnoreCase(EmbeddedBroker.NAME)) {
            return;
        }
        logIn(config).disconnect();
    }

    /**
     * Logs in likewise, and tries to find out whether the broker takes this device's messages. That publishes a reply
     * to no command.
     *
     * @throws DeviceException with the cause and the cure; a bad setting is an InputException
     */
    public static Trial examine(Config config, Instant now) {
        Connection connection = logIn(config);
        try {
            DeviceTopics topics = new DeviceTopics(config);
            if (connection.tellsRefusals()) {
                requireAcceptance(connection, topics, now);
                return new Trial(true, connection.brokerCertificates());
            }
            Echo echo = new Echo(MqttKeys.broker(config), topics, config.get(SecurityKeys.USERNAME));
            Echo.Verdict verdict = echo.listen();
            if (verdict == Echo.Verdict.DENIED) {
                throw new DeviceException(echo.denial());
            }
            return new Trial(verdict == Echo.Verdict.ACCEPTED, connection.brokerCertificates());
        } finally {
            connection.disconnect();
        }
    }

    private static Connection logIn(Config config) {
        Broker broker = MqttKeys.broker(config);
        Connection connection = new Connection(broker, () -> {});
        connection.open(uniqueClientId(PROBE), broker.options(), 1024, (topic, payload, retained) -> {});
        try {
            connection.awaitLogin();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            connection.giveUp(INTERRUPTED);
        }
        String failure = connection.failure();
        if (failure != null) {
            throw new DeviceException(failure);
        }
        return connection;
    }

    /** A device without commands needs no reply, so an event has the last word. */
    private static void requireAcceptance(Connection connection, DeviceTopics topics, Instant now) {
        if (refusalOf(connection, topics.of(Topic.REPLY), REPLY).isEmpty()) {
            return;
        }
        Map<String, Object> event = Map.ofEntries(
                Map.entry("stream", uniqueClientId(PROBE)),
                Map.entry("seq", 0),
                Map.entry("first_sample", 0),
                Map.entry("t", now.toEpochMilli()),
                Map.entry("clock_synced", false),
                Map.entry("kind", PROBE));
        String refusal = refusalOf(connection, topics.of(Topic.EVENTS), event);
        if (!refusal.isEmpty()) {
            throw new DeviceException(refusal);
        }
    }

    private static String refusalOf(Connection connection, String topic, Map<String, Object> fields) {
        CountDownLatch answered = new CountDownLatch(1);
        AtomicReference<String> refusal = new AtomicReference<>("");
        connection.offer(topic, Json.message(fields), false, answer -> {
            refusal.set(answer);
            answered.countDown();
        });
        if (!connection.await(answered)) {
            throw new DeviceException(Objects.requireNonNullElse(connection.failure(), INTERRUPTED));
        }
        return Objects.requireNonNull(refusal.get());
    }

    static String uniqueClientId(String purpose) {
        return "eeg-" + purpose + "-" + UUID.randomUUID().toString().substring(24);
    }
}
