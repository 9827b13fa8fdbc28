package eegedge.mqtt;

import eegedge.config.Config;
import eegedge.error.DeviceException;
import eegedge.frontend.MonotonicClock;
import eegedge.mqtt.client.Backoff;
import eegedge.mqtt.client.Broker;
import eegedge.mqtt.client.Connection;
import eegedge.mqtt.client.Daemons;
import eegedge.mqtt.client.Receiver;
import eegedge.mqtt.client.internal.Store;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.jspecify.annotations.Nullable;

/**
 * Stays subscribed to some topics, connecting again for as long as it is open. A message is acknowledged once the
 * receiver has returned or, if that is a {@link Store}, once it has committed. A receiver that throws is a problem like
 * any other: it is reported, and the subscriber connects again.
 */
public final class Subscriber implements AutoCloseable {
    private static final int LARGEST_PACKET_BYTES = 2 << 20;

    private final MonotonicClock clock;
    private final Broker broker;
    private final List<String> filters;
    private final @Nullable String session;
    private final Receiver receiver;
    private final Consumer<String> linkChanged;
    private final CountDownLatch firstAttempt = new CountDownLatch(1);
    private final Thread thread = Daemons.create("mqtt-subscriber", this::keepSubscribed);
    private volatile String problem = "the broker has not answered yet";
    /** A receiver's or a logger's code may swallow an interrupt. */
    private volatile boolean closed;

    // Guarded by this.
    private final Set<String> unwanted = new LinkedHashSet<>();
    private @Nullable Connection subscribed;

    /**
     * @param session a client id under which the broker keeps messages while this subscriber is away
     * @param linkChanged is told each new problem, and an empty text on being subscribed
     */
    public Subscriber(
            Config config,
            List<String> filters,
            @Nullable String session,
            Receiver receiver,
            Consumer<String> linkChanged) {
        this(config, filters, session, receiver, linkChanged, MonotonicClock.SYSTEM);
    }

    Subscriber(
            Config config,
            List<String> filters,
            @Nullable String session,
            Receiver receiver,
            Consumer<String> linkChanged,
            MonotonicClock clock) {
        this.clock = clock;
        broker = MqttKeys.broker(config.with(MqttKeys.TRY_V5, false).with(MqttKeys.MAX_MESSAGES_PER_S, 0));
        this.filters = List.copyOf(filters);
        this.session = session;
        this.receiver = receiver;
        this.linkChanged = linkChanged;
    }

    /** Returns once subscribed, or stopped. If the first attempt fails, it closes and throws a DeviceException. */
    public void start() {
        thread.start();
        try {
            firstAttempt.await();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        String firstProblem = problem;
        if (!firstProblem.isEmpty() && !closed) {
            close();
            throw new DeviceException(firstProblem);
        }
    }

    /** Waits until the retained messages of the filters have come, or the connection has failed. */
    public void awaitRetained() {
        Connection connection = current();
        // They follow the answer to a subscription, so they are ahead of the answer to the next.
        if (connection != null) {
            connection.subscribe(filters, Connection.QOS);
        }
    }

    /** Ends subscriptions that an earlier run may have left in the session. It does not wait, and keeps its own. */
    public synchronized void unsubscribe(List<String> oldFilters) {
        oldFilters.stream().filter(filter -> !filters.contains(filter)).forEach(unwanted::add);
        // Never before the new filters hold, or messages would fall between the two.
        if (subscribed != null && subscribed.isUp() && !unwanted.isEmpty()) {
            subscribed.unsubscribe(List.copyOf(unwanted));
            unwanted.clear();
        }
    }

    /** Sends a message, without waiting, if it is subscribed just now. Whatever then comes of it follows its subscription. */
    public void publish(String topic, byte[] payload) {
        Connection connection = current();
        if (connection != null && connection.isUp()) {
            connection.publish(topic, payload, false, () -> {});
        }
    }

    /** Begins to close, without waiting. Any thread may call it. */
    public void stop() {
        closed = true;
        thread.interrupt();
        firstAttempt.countDown();
    }

    private synchronized @Nullable Connection current() {
        return subscribed;
    }

    private synchronized void subscribedOn(Connection connection) {
        subscribed = connection;
        unsubscribe(List.of());
    }

    private void keepSubscribed() {
        String clientId = session != null ? session : BrokerProbe.uniqueClientId("watch");
        Backoff backoff = new Backoff(clock.nanos());
        for (boolean first = true; !closed; first = false) {
            Connection connection = new Connection(broker, () -> {}, clock);
            try {
                MqttConnectOptions options = broker.options();
                options.setCleanSession(session == null);
                connection.open(clientId, options, LARGEST_PACKET_BYTES, receiver);
                connection.awaitLogin();
                boolean loggedIn = connection.isUp();
                if (loggedIn && connection.subscribe(filters, Connection.QOS) && !closed) {
                    backoff.connected(clock.nanos());
                    subscribedOn(connection);
                    report("");
                    connection.awaitFailure();
                }
                if (closed) {
                    connection.disconnect();
                    return;
                }
                // The embedded broker hangs up on a subscription that comes before it has noted its own login answer.
                if (first && loggedIn && !connection.isUp() && firstAttempt.getCount() > 0) {
                    continue;
                }
                connection.giveUp("the broker refused the subscription to " + filters.get(0) + "; check its ACL");
                report(String.valueOf(connection.failure()));
                clock.sleepNanos(backoff.nanosAfterFailure(clock.nanos()));
            } catch (InterruptedException e) {
                connection.disconnect();
            }
        }
    }

    private void report(String newProblem) {
        boolean failedAtOnce = firstAttempt.getCount() > 0 && !newProblem.isEmpty();
        if (!newProblem.equals(problem) && !failedAtOnce) {
            linkChanged.accept(newProblem);
        }
        problem = newProblem;
        firstAttempt.countDown();
    }

    @Override
    public void close() {
        if (!closed) {
            stop();
        }
        try {
            thread.join(TimeUnit.SECONDS.toMillis(2));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
