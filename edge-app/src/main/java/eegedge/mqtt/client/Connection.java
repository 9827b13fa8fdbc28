package eegedge.mqtt.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import eegedge.frontend.MonotonicClock;
import eegedge.mqtt.client.internal.Expiry;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.jspecify.annotations.Nullable;

/**
 * One attempt to connect, and the connection if it succeeds. Once it has failed it stays failed, and its threads and
 * its socket end.
 */
public final class Connection {
    public static final Duration LOGIN_LIMIT = Duration.ofSeconds(10);

    public static final int QOS = 1;
    /** The header at its longest, the topic's length, the id, and no properties. */
    private static final int PACKET_OVERHEAD_BYTES = 10;

    private static final long FAILURE_POLL_MILLIS = 50;
    private static final String CLOSED = "the connection was closed";

    private record Login(String clientId, MqttConnectOptions options, int largestPacketBytes, Receiver receiver) {}

    private final Broker broker;
    private final Runnable changed;
    private final MonotonicClock clock;
    private final CountDownLatch decided = new CountDownLatch(1);
    private final CountDownLatch failed = new CountDownLatch(1);
    private final AtomicReference<@Nullable String> failure = new AtomicReference<>();
    private final AtomicLong messagesReceived = new AtomicLong();
    /** Starts with its first task, and drops those that come after the failure. */
    private final ScheduledThreadPoolExecutor thread = new ScheduledThreadPoolExecutor(
            1, work -> Daemons.create("mqtt-connection", work), new ThreadPoolExecutor.DiscardPolicy());

    private volatile @Nullable Dialogue latest;
    private volatile @Nullable Established established;
    /** Empty if the latest message was accepted. Some brokers refuse and then hang up, and this says why. */
    private volatile String latestRefusal = "";

    private record Established(Dialogue dialogue, Client client, Window window) {}

    /** Calls {@code changed}, from any thread, when it comes up or fails. */
    public Connection(Broker broker, Runnable changed) {
        this(broker, changed, MonotonicClock.SYSTEM);
    }

    public Connection(Broker broker, Runnable changed, MonotonicClock clock) {
        this.broker = broker;
        this.changed = changed;
        this.clock = clock;
    }

    /** Starts to connect, without waiting. Incoming packets are cut short at the given size. */
    public void open(String clientId, MqttConnectOptions options, int largestPacketBytes, Receiver receiver) {
        Login login = new Login(clientId, options, largestPacketBytes, receiver);
        // MQTT 5 would end a persistent session with the connection, and tells a subscriber nothing more.
        Attempt first = broker.triesVersion5 && options.isCleanSession() ? Attempt.VERSION_5 : Attempt.VERSION_3;
        onThread(() -> new Dialogue(login, first).begin());
    }

    public boolean isUp() {
        return established != null && failure.get() == null;
    }

    /** The cause and the cure, once it has failed. */
    @Nullable
    public String failure() {
        return failure.get();
    }

    /** Whether a refusal or a failure says that a message is over the broker's limit, so that it would be refused for ever. */
    public static boolean saysTooLarge(String refusal) {
        return Refusal.isNamedIn(refusal, Refusal.TOO_LARGE);
    }

    /** Whether a failure says that the broker keeps no retained messages, as the last will is. */
    public static boolean saysNoRetaining(String failure) {
        return Refusal.isNamedIn(failure, Refusal.NO_RETAINING);
    }

    /** Whether the broker says when it refuses a message. In MQTT 3.1.1 it acknowledges all the same. */
    public boolean tellsRefusals() {
        Established link = established;
        return link != null && link.dialogue().attempt.isVersion5();
    }

    /** Those that the broker presented. There are none before the login, or without TLS. */
    public List<Expiry> brokerCertificates() {
        Established link = established;
        return link == null ? List.of() : link.dialogue().harness.brokerCertificates();
    }

    /** Waits until it is up or has failed. */
    public void awaitLogin() throws InterruptedException {
        if (!decided.await(LOGIN_LIMIT.toMillis(), TimeUnit.MILLISECONDS)) {
            timeOut();
        }
    }

    public void awaitFailure() throws InterruptedException {
        failed.await();
    }

    /** Queues a message. The last argument runs, on another thread, if the broker accepts it. */
    public void publish(String topic, byte[] payload, boolean retained, Runnable acknowledged) {
        offer(topic, payload, retained, refusal -> {
            if (refusal.isEmpty()) {
                acknowledged.run();
            }
        });
    }

    /** Queues a message. The answer, on Paho's thread, is empty or else the cause and the cure of a refusal. */
    public void offer(String topic, byte[] payload, boolean retained, Consumer<String> answered) {
        Established link = loggedIn();
        if (link == null) {
            return;
        }
        Welcome welcome = link.dialogue().harness.welcome();
        if (payload.length + topic.getBytes(UTF_8).length + PACKET_OVERHEAD_BYTES > welcome.largestPacketBytes()) {
            answered.accept(Failures.refusedMessage(broker, topic, new Refusal(Refusal.TOO_LARGE)));
            return;
        }
        IntConsumer outcome = code -> unlessFailed(() -> {
            String refusal =
                    code < Refusal.FIRST_OF_VERSION_5 ? "" : Failures.refusedMessage(broker, topic, new Refusal(code));
            latestRefusal = refusal;
            answered.accept(refusal);
            link.window().answered();
        });
        unlessFailed(() ->
                link.window().add(() -> link.client().publish(topic, payload, retained && welcome.retains(), outcome)));
    }

    /**
     * Waits for the broker's answer, for as long as the messages of a resumed session come ahead of it. Returns false if
     * it refused a filter, the connection failed or the thread was interrupted.
     */
    public boolean subscribe(List<String> filters, int qos) {
        CountDownLatch answered = new CountDownLatch(1);
        AtomicBoolean granted = new AtomicBoolean();
        whenUp(link -> link.client().subscribe(filters, qos, all -> {
            granted.set(all);
            link.dialogue().afterEarlierMessages(answered::countDown);
        }));
        return await(answered) && granted.get();
    }

    /** Ends subscriptions, without waiting. One that does not exist is no fault. */
    public void unsubscribe(List<String> filters) {
        List<String> sendable = filters.stream().filter(TopicCloak::isSendable).toList();
        if (!sendable.isEmpty()) {
            whenUp(link -> link.client().unsubscribe(sendable));
        }
    }

    /** Waits for an answer, and says whether it came. A broker that sends no message for too long is given up. */
    public boolean await(CountDownLatch answer) {
        long received = -1;
        long progressNanos = 0;
        try {
            while (!answer.await(FAILURE_POLL_MILLIS, TimeUnit.MILLISECONDS) && isUp()) {
                if (received != messagesReceived.get()) {
                    received = messagesReceived.get();
                    progressNanos = clock.nanos();
                } else if (clock.nanos() - progressNanos > LOGIN_LIMIT.toNanos()) {
                    timeOut();
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return answer.getCount() == 0;
    }

    /** Drops the connection, so that the broker publishes the last will. It does not wait. */
    public void giveUp(String reason) {
        if (failure.compareAndSet(null, reason)) {
            release();
            decided.countDown();
            failed.countDown();
            changed.run();
        }
    }

    /** Gives up on a broker that does not answer. */
    public void timeOut() {
        giveUp(Failures.silent(broker));
    }

    /** Says goodbye, which cancels the last will. It waits half a second at most. */
    public void disconnect() {
        boolean interrupted = Thread.interrupted();
        try {
            if (isUp()) {
                whenUp(link -> {
                    link.dialogue().harness.leave(link.client());
                    giveUp(CLOSED);
                });
                boolean unused = failed.await(Client.GOODBYE_MILLIS, TimeUnit.MILLISECONDS);
            }
        } catch (InterruptedException e) {
            interrupted = true;
        }
        giveUp(CLOSED);
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private void fail(Throwable cause) {
        giveUp(latestRefusal.isEmpty() ? new Failures(broker, cause).explain(established != null) : latestRefusal);
    }

    private @Nullable Established loggedIn() {
        Established link = established;
        if (link == null) {
            giveUp("the connection was used before the login");
        }
        return link;
    }

    private void whenUp(Consumer<Established> work) {
        Established link = loggedIn();
        if (link != null) {
            onThread(() -> work.accept(link));
        }
    }

    private void onThread(Runnable work) {
        thread.execute(() -> unlessFailed(work));
    }

    /** If the work throws, as a receiver may, that is the failure. */
    private void unlessFailed(Runnable work) {
        try {
            if (failure.get() == null) {
                work.run();
            }
        } catch (RuntimeException | Error e) {
            giveUp(Objects.requireNonNullElse(e.getMessage(), e.toString()));
        }
    }

    private void release() {
        Dialogue current = latest;
        if (current != null) {
            current.harness.cut();
        }
        thread.execute(() -> {
            Dialogue last = latest;
            thread.shutdown();
            if (last != null) {
                last.dispose();
            }
        });
    }

    /** One socket's try at the login. What Paho tells it is acted on in order, on the connection's thread. */
    private final class Dialogue implements Client.Listener {
        private final Login login;
        private final Attempt attempt;
        private final Harness harness;
        private final Inbox inbox;
        /** Null before the beginning and after the end. */
        private @Nullable Client client;

        Dialogue(Login login, Attempt attempt) {
            this.login = login;
            this.attempt = attempt;
            Transport transport = new Transport(broker, login.options().getCustomWebSocketHeaders());
            harness = new Harness(transport, login.largestPacketBytes(), this::ended);
            inbox = new Inbox(login.receiver());
        }

        void begin() {
            latest = this;
            try {
                client = attempt.isVersion5()
                        ? new Version5Client(harness, login.clientId(), login.options(), this)
                        : new Version3Client(harness, login.clientId(), login.options(), this);
                client.connect();
            } catch (MqttException | org.eclipse.paho.mqttv5.common.MqttException | IllegalArgumentException e) {
                fail(e);
            }
        }

        /** Paho lets an answer overtake the messages that came before it. */
        void afterEarlierMessages(Runnable work) {
            long earlier = harness.messagesRead();
            onThread(() -> inbox.after(earlier, work));
        }

        void dispose() {
            if (client != null) {
                harness.dispose(client);
                client = null;
            }
        }

        @Override
        public void loggedIn() {
            unlessOver(open -> {
                if (attempt == Attempt.TRIAL_OF_VERSION_3) {
                    harness.leave(open);
                    goOnWith(Attempt.VERSION_5_AGAIN);
                    return;
                }
                established = new Established(
                        this,
                        open,
                        new Window(thread, harness.welcome().receiveMaximum(), broker.mostMessagesPerSecond, clock));
                decided.countDown();
                changed.run();
            });
        }

        @Override
        public void arrived(Client.Arrival message) throws InterruptedException {
            messagesReceived.incrementAndGet();
            inbox.add(new Client.Arrival(
                    TopicCloak.off(message.topic()),
                    message.payload(),
                    message.retained(),
                    message.id(),
                    message.qos()));
            unlessOver(open -> inbox.deliver(open::acknowledge));
        }

        @Override
        public void ended(Throwable cause) {
            unlessOver(open -> {
                Attempt next = established == null && harness.reachedBroker() ? attempt.afterFailure(cause) : null;
                if (next == null) {
                    fail(cause);
                } else {
                    goOnWith(next);
                }
            });
        }

        private void goOnWith(Attempt next) {
            dispose();
            onThread(() -> new Dialogue(login, next).begin());
        }

        private void unlessOver(Consumer<Client> work) {
            onThread(() -> {
                if (client != null) {
                    work.accept(client);
                }
            });
        }
    }
}
