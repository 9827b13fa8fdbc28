package eegedge.mqtt;

import eegedge.config.Config;
import eegedge.error.DeviceException;
import eegedge.frontend.MonotonicClock;
import eegedge.mqtt.client.Backoff;
import eegedge.mqtt.client.Broker;
import eegedge.mqtt.client.Connection;
import eegedge.mqtt.client.Daemons;
import eegedge.mqtt.client.Receiver;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.jspecify.annotations.Nullable;

/** Stays subscribed to some topics, connecting again for as long as it is open. */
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
    /** Paho swallows an interrupt that comes while it waits. */
    private volatile boolean closed;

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
        broker = MqttKeys.broker(config);
        this.filters = List.copyOf(filters);
        this.session = session;
        this.receiver = receiver;
        this.linkChanged = linkChanged;
    }

    /** Returns once subscribed. If the first attempt fails, it closes and throws a DeviceException. */
    public void start() {
        thread.start();
        try {
            firstAttempt.await();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        String firstProblem = problem;
        if (!firstProblem.isEmpty()) {
            close();
            throw new DeviceException(firstProblem);
        }
    }

    private void keepSubscribed() {
        String clientId = session != null ? session : BrokerProbe.uniqueClientId("watch");
        Backoff backoff = new Backoff(clock.nanos());
        while (!closed) {
            Connection connection = new Connection(broker, () -> {});
            try {
                MqttConnectOptions options = broker.options();
                options.setCleanSession(session == null);
                connection.open(clientId, options, LARGEST_PACKET_BYTES, receiver);
                connection.awaitLogin();
                if (connection.isUp() && connection.subscribe(filters, Connection.QOS) && !closed) {
                    backoff.connected(clock.nanos());
                    report("");
                    connection.awaitFailure();
                }
                if (closed) {
                    connection.disconnect();
                    return;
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
        closed = true;
        thread.interrupt();
        try {
            thread.join(TimeUnit.SECONDS.toMillis(2));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
