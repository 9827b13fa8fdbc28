package eegedge.mqtt.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.SocketTimeoutException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.mqttv5.client.IMqttToken;
import org.eclipse.paho.mqttv5.client.MqttActionListener;
import org.eclipse.paho.mqttv5.client.MqttAsyncClient;
import org.eclipse.paho.mqttv5.client.MqttCallback;
import org.eclipse.paho.mqttv5.client.MqttClientException;
import org.eclipse.paho.mqttv5.client.MqttConnectionOptions;
import org.eclipse.paho.mqttv5.client.MqttDisconnectResponse;
import org.eclipse.paho.mqttv5.client.internal.NetworkModule;
import org.eclipse.paho.mqttv5.client.persist.MemoryPersistence;
import org.eclipse.paho.mqttv5.common.MqttException;
import org.eclipse.paho.mqttv5.common.MqttMessage;
import org.eclipse.paho.mqttv5.common.packet.MqttProperties;
import org.eclipse.paho.mqttv5.common.packet.MqttPubAck;

/** MQTT 5, through Paho. */
final class Version5Client implements Client {
    private static final int LAST_REASON_CODE = 0xFF;

    private final MqttAsyncClient paho;
    private final MqttConnectOptions options;
    private final Listener listener;
    private volatile boolean loggedIn;

    Version5Client(Harness harness, String clientId, MqttConnectOptions options, Listener listener)
            throws MqttException {
        this.options = options;
        this.listener = listener;
        paho = new MqttAsyncClient(harness.url(), clientId, new MemoryPersistence(), null, harness.threads) {
            @Override
            protected NetworkModule[] createNetworkModules(String url, MqttConnectionOptions chosen) {
                return new NetworkModule[] {new Network(harness)};
            }
        };
        paho.setManualAcks(true);
        paho.setCallback(new Callback());
    }

    /** Java checks the jar's signature at its first use. That costs time and memory, best spent before samples come. */
    static void load() {
        var unused = new MqttConnectionOptions();
    }

    @Override
    public void connect() {
        call(() -> paho.connect(inVersion5(options), null, new Outcome(token -> {
            loggedIn = true;
            Integer stated = token.getResponseProperties().getReceiveMaximum();
            listener.loggedIn(Objects.requireNonNullElse(stated, Window.MOST_UNANSWERED));
        })));
    }

    @Override
    public void publish(String topic, byte[] payload, boolean retained, IntConsumer answered) {
        // If the broker has no QoS 1, Paho sends at QoS 0 and reports a success that nobody confirmed.
        Outcome outcome = new Outcome(token -> answered.accept(
                token.getResponse() instanceof MqttPubAck answer ? answer.getReturnCode() : Refusal.UNSUPPORTED_QOS));
        call(() -> paho.publish(topic, payload, Connection.QOS, retained, null, outcome));
    }

    @Override
    public void subscribe(List<String> filters, int qos, Consumer<Boolean> granted) {
        int[] levels = filters.stream().mapToInt(filter -> qos).toArray();
        Outcome outcome = new Outcome(token -> granted.accept(
                Arrays.stream(token.getGrantedQos()).allMatch(code -> code < Refusal.FIRST_OF_VERSION_5)));
        call(() -> paho.subscribe(filters.toArray(String[]::new), levels, null, outcome));
    }

    @Override
    public void unsubscribe(List<String> filters) {
        call(() -> paho.unsubscribe(filters.toArray(String[]::new)));
    }

    @Override
    public void acknowledge(Arrival message) {
        // Unlike the older client, this one completes QoS 2 by itself.
        if (message.qos() == 1) {
            call(() -> paho.messageArrivedComplete(message.id(), message.qos()));
        }
    }

    @Override
    public void disconnect() {
        call(() -> paho.disconnect(0).waitForCompletion(GOODBYE_MILLIS));
    }

    @Override
    public void abort() {
        call(() -> paho.disconnectForcibly(0, 0, false));
    }

    private static MqttConnectionOptions inVersion5(MqttConnectOptions older) {
        MqttConnectionOptions options = new MqttConnectionOptions();
        options.setCleanStart(older.isCleanSession());
        options.setKeepAliveInterval(older.getKeepAliveInterval());
        if (older.getUserName() != null) {
            options.setUserName(older.getUserName());
        }
        if (older.getPassword() != null) {
            options.setPassword(new String(older.getPassword()).getBytes(UTF_8));
        }
        var will = older.getWillMessage();
        if (will != null) {
            options.setWill(
                    older.getWillDestination(),
                    new MqttMessage(will.getPayload(), will.getQos(), will.isRetained(), new MqttProperties()));
        }
        return options;
    }

    private void call(Call call) {
        try {
            call.run();
        } catch (MqttException | IllegalArgumentException e) {
            failed(e);
        }
    }

    /** A call fails like this only while the connection ends, and Paho is about to tell the real cause. */
    private void failed(Throwable failure) {
        if (!(failure instanceof MqttException e)
                || (e.getReasonCode() != MqttClientException.REASON_CODE_CLIENT_NOT_CONNECTED
                        && e.getReasonCode() != MqttClientException.REASON_CODE_CLIENT_DISCONNECTING)) {
            listener.ended(causeOf(failure));
        }
    }

    private Throwable causeOf(Throwable failure) {
        if (!(failure instanceof MqttException e)) {
            return failure;
        }
        int code = e.getReasonCode();
        if (code == MqttClientException.REASON_CODE_CLIENT_TIMEOUT
                || code == MqttClientException.REASON_CODE_WRITE_TIMEOUT) {
            return new SocketTimeoutException();
        }
        if (code == MqttException.REASON_CODE_INVALID_RETURN_CODE && !loggedIn) {
            // An older broker turns the login down with a code that MQTT 5 does not have.
            return new Refusal(Refusal.UNSUPPORTED_VERSION);
        }
        return code >= Refusal.FIRST_OF_VERSION_5 && code <= LAST_REASON_CODE
                ? new Refusal(code)
                : Objects.requireNonNullElse(e.getCause(), e);
    }

    private interface Call {
        void run() throws MqttException;
    }

    private final class Outcome implements MqttActionListener {
        private final Consumer<IMqttToken> success;

        Outcome(Consumer<IMqttToken> success) {
            this.success = success;
        }

        @Override
        public void onSuccess(IMqttToken token) {
            success.accept(token);
        }

        /** After the login the callback tells of the end, and does so behind the last answers, which may explain it. */
        @Override
        public void onFailure(IMqttToken token, Throwable cause) {
            if (!loggedIn) {
                listener.ended(causeOf(cause));
            }
        }
    }

    private final class Callback implements MqttCallback {
        @Override
        public void messageArrived(String topic, MqttMessage message) throws InterruptedException {
            listener.arrived(
                    new Arrival(topic, message.getPayload(), message.isRetained(), message.getId(), message.getQos()));
        }

        @Override
        public void disconnected(MqttDisconnectResponse why) {
            listener.ended(why.getException() == null ? new Refusal(why.getReturnCode()) : causeOf(why.getException()));
        }

        @Override
        public void mqttErrorOccurred(MqttException cause) {
            listener.ended(causeOf(cause));
        }

        @Override
        public void deliveryComplete(IMqttToken token) {}

        @Override
        public void connectComplete(boolean reconnect, String url) {}

        @Override
        public void authPacketArrived(int reasonCode, MqttProperties properties) {}
    }

    private record Network(Harness harness) implements NetworkModule {
        @Override
        public void start() throws IOException {
            harness.start();
        }

        @Override
        public InputStream getInputStream() {
            return harness.input();
        }

        @Override
        public OutputStream getOutputStream() {
            return harness.output();
        }

        @Override
        public void stop() {
            harness.stop();
        }

        @Override
        public String getServerURI() {
            return harness.url();
        }
    }
}
