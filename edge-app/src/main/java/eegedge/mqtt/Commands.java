package eegedge.mqtt;

import eegedge.config.Config;
import eegedge.message.Json;
import eegedge.message.Topic;
import eegedge.mqtt.client.Connection;
import eegedge.mqtt.client.Daemons;
import eegedge.mqtt.client.Receiver;
import eegedge.output.Controls;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Obeys the cmd topic, in order, and answers each message on reply. It does nothing unless enabled. */
final class Commands implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Commands.class);
    /** In a clean session QoS 1 would add nothing, and at QoS 1 Moquette does not flag a retained message. */
    private static final int QOS = 0;

    private static final int MOST_WAITING = 256;

    private static final String RETAINED = "a retained command would repeat at every connection; clear it with an"
            + " empty retained message, and send it without the retain flag";

    private final boolean enabled;
    private final DeviceTopics topics;
    private final Controls controls;
    private final ExecutorService worker = new ThreadPoolExecutor(
            0,
            1,
            1,
            TimeUnit.MINUTES,
            new ArrayBlockingQueue<>(MOST_WAITING),
            work -> Daemons.create("mqtt-commands", work));

    Commands(Config config, Controls controls) {
        enabled = config.get(MqttKeys.COMMANDS);
        topics = new DeviceTopics(config);
        this.controls = controls;
    }

    Receiver receiverFor(Connection connection) {
        return new Session(connection);
    }

    void connected(Connection connection) {
        if (enabled) {
            later(() -> {
                if (!subscribe(connection) && connection.isUp()) {
                    LOG.warn("The broker refused the subscription to {}; check its ACL", topics.of(Topic.COMMAND));
                }
            });
        }
    }

    @Override
    public void close() {
        worker.shutdown();
    }

    private boolean subscribe(Connection connection) {
        return connection.subscribe(List.of(topics.of(Topic.COMMAND)), QOS);
    }

    private boolean later(Runnable work) {
        try {
            worker.execute(work);
            return true;
        } catch (RejectedExecutionException flooded) {
            return false;
        }
    }

    private CompletableFuture<Map<String, Object>> obey(Command command) {
        return switch (String.valueOf(command.name())) {
            case "start" -> controls.start();
            case "stop" -> controls.stop();
            case "marker" -> controls.marker(command.text());
            case "impedance" -> controls.measureImpedance();
            case "rest" -> controls.rest();
            case "cancel_rest" -> controls.cancelRest();
            default -> throw new IllegalArgumentException("unknown command");
        };
    }

    /** The commands of one connection. */
    private final class Session implements Receiver {
        private final Connection connection;
        /** What the broker is known to hold retained on the topic. */
        private volatile byte @Nullable [] stored;
        /** The worker's: the retained command that has had its answer. */
        private byte @Nullable [] refused;

        Session(Connection connection) {
            this.connection = connection;
        }

        @Override
        public void received(String topic, byte[] payload, boolean retained) {
            if (!enabled || !topic.equals(topics.of(Topic.COMMAND)) || payload.length == 0) {
                return;
            }
            if (retained) {
                stored = payload;
            }
            if (!later(() -> handle(payload, retained)) && !retained) {
                refuse(Command.parse(payload), "too many commands are waiting; send it again later");
            }
        }

        private void handle(byte[] payload, boolean retained) {
            Command command = Command.parse(payload);
            if (retained && Arrays.equals(payload, refused)) {
                return;
            }
            if (retained || isStored(payload)) {
                refused = payload;
                refuse(command, RETAINED);
            } else if (!command.refusal().isEmpty()) {
                refuse(command, command.refusal());
            } else if (connection.isUp()) {
                var unused = CompletableFuture.completedFuture(command)
                        .thenCompose(Commands.this::obey)
                        .whenComplete((fields, failure) -> finish(command, fields, failure));
            }
        }

        /**
         * MQTT hides the retain flag from a subscriber that is already there. Subscribing again makes the broker
         * send what it has stored, and the answer to a second subscription comes after that.
         */
        private boolean isStored(byte[] payload) {
            stored = null;
            subscribe(connection);
            subscribe(connection);
            return Arrays.equals(stored, payload);
        }

        private void finish(Command command, Map<String, Object> fields, @Nullable Throwable failure) {
            if (failure == null) {
                reply(command, true, fields);
            } else {
                Throwable cause = failure instanceof CompletionException && failure.getCause() != null
                        ? failure.getCause()
                        : failure;
                refuse(command, String.valueOf(cause.getMessage()));
            }
        }

        private void refuse(Command command, String reason) {
            LOG.info("Refused a command: {}", reason);
            reply(command, false, Map.of("error", reason));
        }

        private void reply(Command command, boolean ok, Map<String, Object> more) {
            Map<String, @Nullable Object> fields = new LinkedHashMap<>();
            fields.put("id", command.id());
            fields.put("command", command.name());
            fields.put("ok", ok);
            fields.putAll(more);
            connection.publish(topics.of(Topic.REPLY), Json.message(fields), false, () -> {});
        }
    }
}
