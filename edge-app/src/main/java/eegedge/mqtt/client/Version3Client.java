package eegedge.mqtt.client;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.SocketTimeoutException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.eclipse.paho.client.mqttv3.IMqttActionListener;
import org.eclipse.paho.client.mqttv3.IMqttDeliveryToken;
import org.eclipse.paho.client.mqttv3.IMqttToken;
import org.eclipse.paho.client.mqttv3.MqttAsyncClient;
import org.eclipse.paho.client.mqttv3.MqttCallback;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.MqttMessage;
import org.eclipse.paho.client.mqttv3.ScheduledExecutorPingSender;
import org.eclipse.paho.client.mqttv3.internal.NetworkModule;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;

/** MQTT 3.1.1, through Paho. */
final class Version3Client implements Client {
    private static final int LAST_CONNACK_CODE = 5;

    private final MqttAsyncClient paho;
    private final MqttConnectOptions options;
    private final Listener listener;

    Version3Client(Harness harness, String clientId, MqttConnectOptions options, Listener listener)
            throws MqttException {
        this.options = options;
        this.listener = listener;
        options.setMaxInflight(Window.MOST_UNANSWERED);
        if (options.getMqttVersion() == MqttConnectOptions.MQTT_VERSION_DEFAULT) {
            // Paho would try 3.1 next, and a harness serves only once.
            options.setMqttVersion(MqttConnectOptions.MQTT_VERSION_3_1_1);
        }
        var pings = new ScheduledExecutorPingSender(harness.threads);
        paho = new MqttAsyncClient(harness.url(), clientId, new MemoryPersistence(), pings, harness.threads) {
            @Override
            protected NetworkModule[] createNetworkModules(String url, MqttConnectOptions chosen) {
                return new NetworkModule[] {new Network(harness)};
            }
        };
        paho.setManualAcks(true);
        paho.setCallback(new Callback());
    }

    @Override
    public void connect() {
        call(() -> paho.connect(options, null, new Outcome(token -> listener.loggedIn(Window.MOST_UNANSWERED))));
    }

    @Override
    public void publish(String topic, byte[] payload, boolean retained, IntConsumer answered) {
        call(() ->
                paho.publish(topic, payload, Connection.QOS, retained, null, new Outcome(token -> answered.accept(0))));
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
        call(() -> paho.messageArrivedComplete(message.id(), message.qos()));
    }

    @Override
    public void disconnect() {
        call(() -> paho.disconnect(0).waitForCompletion(GOODBYE_MILLIS));
    }

    @Override
    public void abort() {
        call(() -> paho.disconnectForcibly(0, 0, false));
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
                || (e.getReasonCode() != MqttException.REASON_CODE_CLIENT_NOT_CONNECTED
                        && e.getReasonCode() != MqttException.REASON_CODE_CLIENT_DISCONNECTING)) {
            listener.ended(causeOf(failure));
        }
    }

    private static Throwable causeOf(Throwable failure) {
        if (!(failure instanceof MqttException e)) {
            return failure;
        }
        int code = e.getReasonCode();
        if (code == MqttException.REASON_CODE_CLIENT_TIMEOUT || code == MqttException.REASON_CODE_WRITE_TIMEOUT) {
            return new SocketTimeoutException();
        }
        return code > 0 && code <= LAST_CONNACK_CODE ? new Refusal(code) : Objects.requireNonNullElse(e.getCause(), e);
    }

    private interface Call {
        void run() throws MqttException;
    }

    private final class Outcome implements IMqttActionListener {
        private final Consumer<IMqttToken> success;

        Outcome(Consumer<IMqttToken> success) {
            this.success = success;
        }

        @Override
        public void onSuccess(IMqttToken token) {
            success.accept(token);
        }

        @Override
        public void onFailure(IMqttToken token, Throwable cause) {
            listener.ended(causeOf(cause));
        }
    }

    private final class Callback implements MqttCallback {
        @Override
        public void messageArrived(String topic, MqttMessage message) throws InterruptedException {
            listener.arrived(
                    new Arrival(topic, message.getPayload(), message.isRetained(), message.getId(), message.getQos()));
        }

        @Override
        public void connectionLost(Throwable cause) {
            listener.ended(causeOf(cause));
        }

        @Override
        public void deliveryComplete(IMqttDeliveryToken token) {}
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
