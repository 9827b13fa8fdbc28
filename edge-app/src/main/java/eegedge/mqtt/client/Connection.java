package eegedge.mqtt.client;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.paho.client.mqttv3.IMqttActionListener;
import org.eclipse.paho.client.mqttv3.IMqttDeliveryToken;
import org.eclipse.paho.client.mqttv3.IMqttToken;
import org.eclipse.paho.client.mqttv3.MqttAsyncClient;
import org.eclipse.paho.client.mqttv3.MqttCallback;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.MqttMessage;
import org.eclipse.paho.client.mqttv3.internal.NetworkModule;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;
import org.jspecify.annotations.Nullable;

/** One attempt to connect, and the connection if it succeeds. Once it has failed it stays failed. */
public final class Connection {
    public static final Duration LOGIN_LIMIT = Duration.ofSeconds(10);

    public static final int QOS = 1;
    private static final int SUBSCRIPTION_REFUSED = 0x80;
    /** Beyond our own window, so that Paho's never throws. */
    private static final int PAHO_WINDOW = 4096;

    private final Broker broker;
    private final Runnable changed;
    private final Sockets sockets = new Sockets();
    private final CountDownLatch decided = new CountDownLatch(1);
    private final CountDownLatch failed = new CountDownLatch(1);
    private final AtomicReference<@Nullable String> failure = new AtomicReference<>();
    private volatile @Nullable MqttAsyncClient client;
    private volatile boolean accepted;

    /** Calls {@code changed}, from any thread, when it comes up or fails. */
    public Connection(Broker broker, Runnable changed) {
        this.broker = broker;
        this.changed = changed;
    }

    /** Starts to connect, without waiting. Incoming packets are cut short at the given size. */
    public void open(String clientId, MqttConnectOptions options, int largestPacketBytes, Receiver receiver) {
        options.setSocketFactory(sockets.factory(broker.tls));
        options.setConnectionTimeout((int) LOGIN_LIMIT.toSeconds());
        options.setMaxInflight(PAHO_WINDOW);
        try {
            MqttAsyncClient paho = new MqttAsyncClient(broker.address.url(), clientId, new MemoryPersistence()) {
                @Override
                protected NetworkModule[] createNetworkModules(String url, MqttConnectOptions chosen)
                        throws MqttException {
                    return new NetworkModule[] {
                        new PacketLimit(super.createNetworkModules(url, chosen)[0], largestPacketBytes)
                    };
                }
            };
            paho.setCallback(new Callback(receiver));
            client = paho;
            paho.connect(options, null, new Outcome(() -> {
                accepted = true;
                decided.countDown();
                changed.run();
            }));
        } catch (MqttException | IllegalArgumentException e) {
            fail(e);
        }
    }

    public boolean isUp() {
        return accepted && failure.get() == null;
    }

    /** The cause and the cure, once it has failed. */
    @Nullable
    public String failure() {
        return failure.get();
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

    /** Queues a message. The last argument runs, on another thread, if the broker acknowledges it. */
    public void publish(String topic, byte[] payload, boolean retained, Runnable acknowledged) {
        MqttAsyncClient paho = client;
        try {
            if (paho != null) {
                paho.publish(topic, payload, QOS, retained, null, new Outcome(acknowledged));
            }
        } catch (MqttException e) {
            fail(e);
        }
    }

    /** Waits for the broker's answer. Returns false if it refused a filter or the connection failed. */
    public boolean subscribe(List<String> filters, int qos) {
        MqttAsyncClient paho = client;
        if (paho == null) {
            return false;
        }
        int[] levels = new int[filters.size()];
        Arrays.fill(levels, qos);
        try {
            IMqttToken answer = paho.subscribe(filters.toArray(String[]::new), levels);
            answer.waitForCompletion(LOGIN_LIMIT.toMillis());
            return Arrays.stream(answer.getGrantedQos()).noneMatch(level -> level == SUBSCRIPTION_REFUSED);
        } catch (MqttException e) {
            fail(e);
            return false;
        }
    }

    /** Drops the connection, so that the broker publishes the last will. It does not wait. */
    public void giveUp(String reason) {
        if (failure.compareAndSet(null, reason)) {
            Daemons.start("mqtt-cut", sockets::cut);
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
        MqttAsyncClient paho = client;
        try {
            if (paho != null && isUp()) {
                paho.disconnect(100).waitForCompletion(500);
            }
        } catch (MqttException e) {
            fail(e);
        }
        giveUp("the connection was closed");
    }

    private void fail(Throwable cause) {
        giveUp(new Failures(broker, cause).explain(accepted));
    }

    private final class Outcome implements IMqttActionListener {
        private final Runnable success;

        Outcome(Runnable success) {
            this.success = success;
        }

        @Override
        public void onSuccess(IMqttToken token) {
            success.run();
        }

        @Override
        public void onFailure(IMqttToken token, Throwable cause) {
            fail(cause);
        }
    }

    private final class Callback implements MqttCallback {
        private final Receiver receiver;

        Callback(Receiver receiver) {
            this.receiver = receiver;
        }

        @Override
        public void messageArrived(String topic, MqttMessage message) {
            receiver.received(topic, message.getPayload(), message.isRetained());
        }

        @Override
        public void connectionLost(Throwable cause) {
            fail(cause);
        }

        @Override
        public void deliveryComplete(IMqttDeliveryToken token) {}
    }
}
