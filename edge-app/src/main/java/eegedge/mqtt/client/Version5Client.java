package eegedge.mqtt.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.mqttv5.client.IMqttToken;
import org.eclipse.paho.mqttv5.client.MqttActionListener;
import org.eclipse.paho.mqttv5.client.MqttAsyncClient;
import org.eclipse.paho.mqttv5.client.MqttCallback;
import org.eclipse.paho.mqttv5.client.MqttConnectionOptions;
import org.eclipse.paho.mqttv5.client.MqttDisconnectResponse;
import org.eclipse.paho.mqttv5.client.internal.NetworkModule;
import org.eclipse.paho.mqttv5.client.persist.MemoryPersistence;
import org.eclipse.paho.mqttv5.common.MqttException;
import org.eclipse.paho.mqttv5.common.MqttMessage;
import org.eclipse.paho.mqttv5.common.packet.MqttProperties;
import org.eclipse.paho.mqttv5.common.packet.MqttPubAck;
import org.jspecify.annotations.Nullable;

/** MQTT 5, through Paho. */
final class Version5Client extends PahoClient {
    private static final int LAST_REASON_CODE = 0xFF;

    private final MqttAsyncClient paho;
    private final MqttConnectOptions options;
    private volatile boolean loggedIn;

    Version5Client(Harness harness, String clientId, MqttConnectOptions options, Listener listener)
            throws MqttException {
        super(listener);
        this.options = options;
        paho = new MqttAsyncClient(harness.url(), clientId, new MemoryPersistence(), null, harness.threads) {
            @Override
            protected NetworkModule[] createNetworkModules(String url, MqttConnectionOptions chosen) {
                return new NetworkModule[] {new Network(harness)};
            }
        };
        paho.setManualAcks(true);
        paho.setCallback(new Callback());
    }

    @Override
    public void connect() {
        call(() -> paho.connect(inVersion5(options), null, new Outcome(token -> {
            loggedIn = true;
            listener.loggedIn();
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
        Outcome outcome = new Outcome(token -> granted.accept(areGranted(token.getGrantedQos())));
        call(() -> paho.subscribe(filters.toArray(String[]::new), levels(filters, qos), null, outcome));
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

    @Override
    @Nullable
    Integer reasonCodeOf(Throwable failure) {
        return failure instanceof MqttException e ? e.getReasonCode() : null;
    }

    @Override
    @Nullable
    Refusal refusalFor(int code) {
        if (code == MqttException.REASON_CODE_INVALID_RETURN_CODE && !loggedIn) {
            // An older broker turns the login down with a code that MQTT 5 does not have.
            return new Refusal(Refusal.UNSUPPORTED_VERSION);
        }
        return code >= Refusal.FIRST_OF_VERSION_5 && code <= LAST_REASON_CODE ? new Refusal(code) : null;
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
                end(cause);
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
            end(why.getException() == null ? new Refusal(why.getReturnCode()) : why.getException());
        }

        @Override
        public void mqttErrorOccurred(MqttException cause) {
            end(cause);
        }

        @Override
        public void deliveryComplete(IMqttToken token) {}

        @Override
        public void connectComplete(boolean reconnect, String url) {}

        @Override
        public void authPacketArrived(int reasonCode, MqttProperties properties) {}
    }

    private static final class Network extends Streams implements NetworkModule {
        Network(Harness harness) {
            super(harness);
        }
    }
}
