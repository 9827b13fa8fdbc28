package eegedge.mqtt;

import eegedge.message.Json;
import eegedge.message.Topic;
import eegedge.mqtt.client.Broker;
import eegedge.mqtt.client.Connection;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/**
 * Finds out whether a broker of MQTT 3.1.1, which acknowledges even what it denies, takes a device's messages. A reply
 * that comes back was accepted. One that does not may merely be unreadable, so it counts as denied only if the same
 * reply comes back under the login's name, which shows an ACL that goes by login and allows the reading.
 */
final class Echo {
    enum Verdict {
        ACCEPTED,
        DENIED,
        UNKNOWN
    }

    /** From the acknowledgement, behind which a broker sends the echo at once. */
    private static final long PATIENCE_MILLIS = 1000;

    private final Broker broker;
    private final DeviceTopics topics;
    private final String login;

    Echo(Broker broker, DeviceTopics topics, String login) {
        this.broker = broker;
        this.topics = topics;
        this.login = login;
    }

    /** Whether the login could be another device's name. */
    boolean canShowDenial() {
        return !login.equals(topics.device()) && login.matches("[\\p{L}\\p{N}_.-]+");
    }

    String denial() {
        return "the broker at " + broker.address.url() + " passes on messages under " + topics.prefix() + "/" + login
                + "/ but not under " + topics.prefix() + "/" + topics.device() + "/; make the device's name equal to"
                + " its login (" + login + "), or let it write its topics and read " + topics.of(Topic.REPLY);
    }

    /** It waits for the broker. */
    Verdict listen() {
        String own = topics.of(Topic.REPLY);
        if (comesBack(own)) {
            return Verdict.ACCEPTED;
        }
        if (!canShowDenial() || !comesBack(new DeviceTopics(topics.prefix(), login).of(Topic.REPLY))) {
            return Verdict.UNKNOWN;
        }
        // A passing fault could have cost the first.
        return comesBack(own) ? Verdict.ACCEPTED : Verdict.DENIED;
    }

    /** Each try has a connection of its own, since some brokers hang up on what they deny. */
    private boolean comesBack(String topic) {
        CountDownLatch acknowledged = new CountDownLatch(1);
        CountDownLatch heard = new CountDownLatch(1);
        Connection connection = new Connection(broker, () -> {});
        connection.open(
                BrokerProbe.uniqueClientId(BrokerProbe.PROBE),
                broker.options(),
                1024,
                (from, payload, retained) -> heard.countDown());
        try {
            connection.awaitLogin();
            if (!connection.isUp() || !connection.subscribe(List.of(topic), Connection.QOS)) {
                return false;
            }
            connection.publish(topic, Json.message(BrokerProbe.REPLY), false, acknowledged::countDown);
            return connection.await(acknowledged) && heard.await(PATIENCE_MILLIS, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        } finally {
            connection.disconnect();
        }
    }
}
