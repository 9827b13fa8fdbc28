package eegedge.mqtt;

import eegedge.config.Config;
import eegedge.error.DeviceException;
import eegedge.mqtt.client.Broker;
import eegedge.mqtt.client.Connection;
import java.util.UUID;

/** Tries the broker once. */
public final class BrokerProbe {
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
        Broker broker = MqttKeys.broker(config);
        Connection connection = new Connection(broker, () -> {});
        try {
            connection.open(uniqueClientId("probe"), broker.options(), 1024, (topic, payload, retained) -> {});
            connection.awaitLogin();
            String failure = connection.failure();
            if (failure != null) {
                throw new DeviceException(failure);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new DeviceException("the check of the broker was interrupted", e);
        } finally {
            connection.disconnect();
        }
    }

    static String uniqueClientId(String purpose) {
        return "eeg-" + purpose + "-" + UUID.randomUUID().toString().substring(24);
    }
}
