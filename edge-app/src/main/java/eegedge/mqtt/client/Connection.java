package eegedge.mqtt.client;

import eegedge.frontend.MonotonicClock;
import eegedge.mqtt.client.internal.Expiry;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.EventLoop;
import io.netty.handler.codec.mqtt.MqttDecoder;
import io.netty.handler.codec.mqtt.MqttEncoder;
import io.netty.handler.codec.mqtt.MqttSubAckMessage;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.jspecify.annotations.Nullable;

/**
 * One attempt to connect, and the connection if it succeeds. Once it has failed it stays failed, and its one thread and
 * its socket are gone.
 */
public final class Connection {
    public static final Duration LOGIN_LIMIT = Duration.ofSeconds(10);

    public static final int QOS = 1;
    private static final long GOODBYE_MILLIS = 500;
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
    private volatile @Nullable EventLoop thread;
    private volatile @Nullable Channel socket;
    private volatile @Nullable Established established;
    /** Empty if the latest message was accepted. Some brokers refuse and then hang up, and this says why. */
    private volatile String latestRefusal = "";

    private record Established(Requests requests, Runnable leave, boolean version5, List<Expiry> brokerCertificates) {}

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
        EventLoop own;
        try {
            own = Transport.newThread();
        } catch (IllegalStateException outOfFiles) {
            fail(outOfFiles);
            return;
        }
        thread = own;
        Login login = new Login(clientId, options, largestPacketBytes, receiver);
        // MQTT 5 would end a persistent session with the connection, and tells a subscriber nothing more.
        Attempt first = broker.triesVersion5 && options.isCleanSession() ? Attempt.VERSION_5 : Attempt.VERSION_3;
        onThread(() -> new Dialogue(own, login, first).begin());
        if (failure.get() != null) {
            release();
        }
    }

    public boolean isUp() {
        return established != null && failure.get() == null;
    }

    /** The cause and the cure, once it has failed. */
    @Nullable
    public String failure() {
        return failure.get();
    }

    /** Whether the broker says when it refuses a message. In MQTT 3.1.1 it acknowledges all the same. */
    public boolean tellsRefusals() {
        Established link = established;
        return link != null && link.version5();
    }

    /** Those that the broker presented. There are none before the login, or without TLS. */
    public List<Expiry> brokerCertificates() {
        Established link = established;
        return link == null ? List.of() : link.brokerCertificates();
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

    /** Queues a message. The answer, on another thread, is empty or else the cause and the cure of a refusal. */
    public void offer(String topic, byte[] payload, boolean retained, Consumer<String> answered) {
        whenUp(link -> link.requests().publish(id -> Packets.publish(id, topic, payload, retained), answer -> {
            int code = Packets.reasonCode(answer);
            latestRefusal =
                    code < Refusal.FIRST_OF_VERSION_5 ? "" : Failures.refusedMessage(broker, topic, new Refusal(code));
            answered.accept(latestRefusal);
        }));
    }

    /**
     * Waits for the broker's answer, for as long as the messages of a resumed session come ahead of it. Returns false if
     * it refused a filter, the connection failed or the thread was interrupted.
     */
    public boolean subscribe(List<String> filters, int qos) {
        CountDownLatch answered = new CountDownLatch(1);
        AtomicBoolean granted = new AtomicBoolean();
        whenUp(link -> link.requests().ask(id -> Packets.subscribe(id, filters, qos), answer -> {
            granted.set(answer instanceof MqttSubAckMessage codes
                    && codes.payload().reasonCodes().stream().allMatch(code -> code < Refusal.FIRST_OF_VERSION_5));
            answered.countDown();
        }));
        return await(answered) && granted.get();
    }

    /** Ends subscriptions, without waiting. One that does not exist is no fault. */
    public void unsubscribe(List<String> filters) {
        whenUp(link -> link.requests().ask(id -> Packets.unsubscribe(id, filters), answer -> {}));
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
                whenUp(link -> link.leave().run());
                boolean unused = failed.await(GOODBYE_MILLIS, TimeUnit.MILLISECONDS);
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

    private void whenUp(Consumer<Established> work) {
        Established link = established;
        if (link == null) {
            giveUp("the connection was used before the login");
        } else {
            onThread(() -> work.accept(link));
        }
    }

    private void onThread(Runnable work) {
        try {
            Objects.requireNonNull(thread).execute(work);
        } catch (RejectedExecutionException alreadyFailed) {
            // The failure says why nothing more happens.
        }
    }

    private void release() {
        EventLoop own = thread;
        if (own != null) {
            onThread(this::cut);
            var unused = own.parent().shutdownGracefully(0, 0, TimeUnit.SECONDS);
        }
    }

    private void cut() {
        Channel open = socket;
        if (open != null) {
            Transport.cut(open);
        }
    }

    /** One socket's try at the login. It belongs to the connection's thread. */
    private final class Dialogue implements Session.Listener {
        private final EventLoop own;
        private final Login login;
        private final Attempt attempt;
        private final Session session;
        private boolean leaving;

        Dialogue(EventLoop own, Login login, Attempt attempt) {
            this.own = own;
            this.login = login;
            this.attempt = attempt;
            session = new Session(
                    broker.address,
                    Packets.connect(login.clientId(), login.options(), attempt.isVersion5()),
                    login.receiver(),
                    this);
        }

        void begin() {
            if (failure.get() != null) {
                return;
            }
            ChannelFuture connecting = Transport.connect(
                    own,
                    broker,
                    new PacketLimit(login.largestPacketBytes(), attempt.isVersion5()),
                    new MqttDecoder(Integer.MAX_VALUE),
                    MqttEncoder.INSTANCE,
                    session);
            socket = connecting.channel();
            var unused = connecting.addListener(result -> {
                if (!result.isSuccess()) {
                    session.end(result.cause());
                }
            });
        }

        @Override
        public @Nullable Requests loggedIn(ChannelHandlerContext context, int receiveMaximum) {
            if (attempt == Attempt.TRIAL_OF_VERSION_3) {
                onThread(() -> new Dialogue(own, login, Attempt.VERSION_5_AGAIN).begin());
                return null;
            }
            Requests requests = new Requests(context.channel(), receiveMaximum, broker.mostMessagesPerSecond, clock);
            Runnable leave = () -> {
                leaving = true;
                session.leave(context);
            };
            established = new Established(
                    requests, leave, attempt.isVersion5(), Transport.peerCertificates(context.channel()));
            decided.countDown();
            changed.run();
            return requests;
        }

        @Override
        public void messageCame() {
            messagesReceived.incrementAndGet();
        }

        @Override
        public void ended(Throwable cause, boolean greeted) {
            Attempt next = established == null && greeted ? attempt.afterFailure(cause) : null;
            if (next != null) {
                cut();
                new Dialogue(own, login, next).begin();
            } else if (leaving) {
                giveUp(CLOSED);
            } else {
                fail(cause);
            }
        }

        @Override
        public void receiverFailed(RuntimeException cause) {
            giveUp(Objects.requireNonNullElse(cause.getMessage(), cause.toString()));
        }
    }
}
