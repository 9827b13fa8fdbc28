package eegedge.mqtt.client;

import java.util.List;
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
import org.jspecify.annotations.Nullable;

/** MQTT 3.1.1, through Paho. */
final class Version3Client extends PahoClient {
    private static final int LAST_CONNACK_CODE = 5;

    private final MqttAsyncClient paho;
    private final MqttConnectOptions options;

    Version3Client(Harness harness, String clientId, MqttConnectOptions options, Listener listener)
            throws MqttException {
        super(listener);
        this.options = options;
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
        call(() -> paho.connect(options, null, new Outcome(token -> listener.loggedIn())));
    }

    @Override
    public void publish(String topic, byte[] payload, boolean retained, IntConsumer answered) {
        call(() ->
                paho.publish(topic, payload, Connection.QOS, retained, null, new Outcome(token -> answered.accept(0))));
    }

    @Override
    public void subscribe(List<String> filters, int qos, Consumer<Boolean> granted) {
        Outcome outcome = new Outcome(token -> granted.accept(areGranted(token.getGrantedQos())));
        call(() -> paho.subscribe(filters.toArray(String[]::new), levels(filters, qos), null, outcome));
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

    @Override
    @Nullable
    Integer reasonCodeOf(Throwable failure) {
        return failure instanceof MqttException e ? e.getReasonCode() : null;
    }

    @Override
    @Nullable
    Refusal refusalFor(int code) {
        return code > 0 && code <= LAST_CONNACK_CODE ? new Refusal(code) : null;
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
            end(cause);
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
            end(cause);
        }

        @Override
        public void deliveryComplete(IMqttDeliveryToken token) {}
    }

    private static final class Network extends Streams implements NetworkModule {
        Network(Harness harness) {
            super(harness);
        }
    }
}
