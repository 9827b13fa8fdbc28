package eegedge.mqtt;

import eegedge.frontend.MonotonicClock;
import eegedge.message.Topic;
import eegedge.mqtt.client.Backoff;
import eegedge.mqtt.client.Broker;
import eegedge.mqtt.client.Connection;
import eegedge.mqtt.client.Daemons;
import eegedge.mqtt.client.Receiver;
import eegedge.mqtt.client.internal.Expiry;
import eegedge.mqtt.spool.Outbox;
import eegedge.output.DeviceState;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A device's connection to the broker, made again whenever it fails or falls silent. One thread steps it. */
final class Link {
    private static final Logger LOG = LoggerFactory.getLogger(Link.class);
    /** Enough for the longest topic and a command that is a little too long. */
    private static final int LARGEST_PACKET_BYTES = 16_384;

    private final Broker broker;
    private final String clientId;
    private final DeviceTopics topics;
    private final Echo echo;
    private final Runnable wake;
    private final Function<Connection, Receiver> receivers;
    private final MonotonicClock clock;
    private final Backoff backoff;

    private @Nullable Connection connection;
    private AtomicInteger unacknowledged = new AtomicInteger();
    /** When the broker last answered, or was asked something while it owed nothing. */
    private volatile long heardNanos;

    /** Once it has shown no denial it is kept, since a broker may drop the link to let the echo's login in. */
    private @Nullable CompletableFuture<Echo.Verdict> echoed;

    private long retryNanos;
    private long upNanos;
    private long lastLifeNanos;
    private boolean up;
    private boolean retainsNothing;
    private long connections;
    private String problem = "";
    private volatile boolean tellsRefusals;
    private volatile @Nullable Expiry firstExpiry;

    Link(
            Broker broker,
            String clientId,
            DeviceTopics topics,
            Echo echo,
            Runnable wake,
            Function<Connection, Receiver> receivers,
            MonotonicClock clock) {
        this.clock = clock;
        retryNanos = clock.nanos();
        backoff = new Backoff(retryNanos);
        this.broker = broker;
        this.clientId = clientId;
        this.topics = topics;
        this.echo = echo;
        this.wake = wake;
        this.receivers = receivers;
        firstExpiry = firstOf(List.of());
    }

    /** Returns the connection if it has just come up. */
    @Nullable
    Connection step(long nowNanos) {
        Connection current = connection;
        if (current == null) {
            if (nowNanos - retryNanos >= 0) {
                connect();
            }
            return null;
        }
        if (!up && current.isUp() && maySendOn(current)) {
            up = true;
            upNanos = nowNanos;
            connections++;
            problem = "";
            backoff.connected(nowNanos);
            tellsRefusals = current.tellsRefusals();
            firstExpiry = firstOf(current.brokerCertificates());
            LOG.info(
                    "Connected to the broker at {}{}",
                    broker.address.url(),
                    tellsRefusals || !broker.triesVersion5
                            ? ""
                            : ", whose MQTT 3.1.1 does not say if it refuses a message");
            return current;
        }
        if (silentNanos(nowNanos) > (up ? broker.keepAlive : Connection.LOGIN_LIMIT).toNanos()) {
            current.timeOut();
        }
        String failure = current.failure();
        if (failure != null && !retainsNothing && Connection.saysNoRetaining(failure)) {
            LOG.warn(
                    "The broker retains no messages, so only a subscriber that is there hears this device's status and meta");
            retainsNothing = true;
            connection = null;
            up = false;
        } else if (failure != null) {
            if (!failure.equals(problem)) {
                LOG.warn("Not delivering: {}. Messages are kept meanwhile", failure);
            }
            problem = failure;
            // The broker that answers next may have been given other settings.
            retainsNothing &= !up;
            lastLifeNanos = up ? nowNanos - upNanos : lastLifeNanos;
            up = false;
            connection = null;
            retryNanos = nowNanos + backoff.nanosAfterFailure(nowNanos);
        }
        return null;
    }

    /** The answer, on another thread, is empty or else says why the broker refused the message. */
    void publish(String topic, byte[] payload, boolean retained, Consumer<String> answered) {
        AtomicInteger owed = unacknowledged;
        if (owed.getAndIncrement() == 0) {
            heardNanos = clock.nanos();
        }
        if (connection != null) {
            connection.offer(topic, payload, retained, refusal -> {
                heardNanos = clock.nanos();
                answered.accept(refusal);
                owed.decrementAndGet();
                wake.run();
            });
        }
    }

    boolean isUp() {
        return up;
    }

    /** Whether the very first attempt is still under way. */
    boolean isStarting() {
        return connections == 0 && problem.isEmpty();
    }

    boolean isInTrouble(long nowNanos) {
        return up ? silentNanos(nowNanos) >= Outbox.PATIENCE_NANOS : !isStarting();
    }

    boolean isOwedNothing() {
        return up && unacknowledged.get() == 0;
    }

    /** Whether the broker has answered nothing for this long, although it owes an answer. */
    boolean isSilentFor(long nanos) {
        return silentNanos(clock.nanos()) >= nanos;
    }

    /** As of the latest connection. Any thread may call it. */
    boolean tellsRefusals() {
        return tellsRefusals;
    }

    /** The certificate that runs out first, on either side of the latest connection. Any thread may call it. */
    @Nullable
    Expiry firstExpiry() {
        return firstExpiry;
    }

    /** How long the connection before the present one lasted. */
    long lastLifeNanos() {
        return lastLifeNanos;
    }

    long reconnects() {
        return Math.max(0, connections - 1);
    }

    String problem() {
        return isStarting() ? "connecting to the broker at " + broker.address.url() : problem;
    }

    /** Leaves politely if the broker has everything that was sent, and otherwise lets the last will speak. */
    void close() {
        if (connection != null && isOwedNothing()) {
            connection.disconnect();
        } else if (connection != null) {
            connection.giveUp("the connection was closed");
        }
        connection = null;
        up = false;
        problem = "the connection was closed";
    }

    private @Nullable Expiry firstOf(List<Expiry> brokerCertificates) {
        return Stream.concat(broker.ownCertificates.stream(), brokerCertificates.stream())
                .min(Expiry.SOONEST_FIRST)
                .orElse(null);
    }

    /** Holds a connection back until an echo has been tried, and gives it up if that shows a denial. */
    private boolean maySendOn(Connection fresh) {
        if (fresh.tellsRefusals() || !echo.canShowDenial()) {
            return true;
        }
        if (echoed == null) {
            echoed = CompletableFuture.supplyAsync(
                    echo::listen, work -> Daemons.create("mqtt-echo", work).start());
        }
        if (!echoed.isDone()) {
            return false;
        }
        if (echoed.join() == Echo.Verdict.DENIED) {
            echoed = null;
            fresh.giveUp(echo.denial());
        }
        return fresh.isUp();
    }

    private long silentNanos(long nowNanos) {
        return isOwedNothing() ? 0 : nowNanos - heardNanos;
    }

    private void connect() {
        MqttConnectOptions options = broker.options();
        options.setWill(topics.of(Topic.STATUS), MqttOutput.statusPayload(DeviceState.OFFLINE, ""), 1, !retainsNothing);
        Connection attempt = new Connection(broker, wake, clock);
        connection = attempt;
        unacknowledged = new AtomicInteger();
        attempt.open(clientId, options, LARGEST_PACKET_BYTES, receivers.apply(attempt));
        heardNanos = clock.nanos();
    }
}
