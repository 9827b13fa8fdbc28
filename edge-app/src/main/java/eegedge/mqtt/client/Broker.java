package eegedge.mqtt.client;

import eegedge.config.Config;
import eegedge.error.InputException;
import eegedge.mqtt.security.Password;
import eegedge.mqtt.security.SecurityKeys;
import eegedge.mqtt.security.Tls;
import java.time.Duration;
import javax.net.ssl.SSLContext;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.jspecify.annotations.Nullable;

/** How to reach and log in to the broker. Building one checks the settings and opens no connection. */
public final class Broker {

    public final BrokerAddress address;
    public final Duration keepAlive;
    final String username;
    final @Nullable SSLContext tls;
    private final @Nullable String password;

    /** The config gives the {@link SecurityKeys}. */
    public Broker(String url, Duration keepAlive, Config config) {
        address = BrokerAddress.parse(url);
        if (!address.encrypted()) {
            checkPlainText(config);
        }
        this.keepAlive = keepAlive;
        username = config.get(SecurityKeys.USERNAME);
        password = Password.read(config);
        tls = address.encrypted() ? Tls.context(config) : null;
    }

    public MqttConnectOptions options() {
        MqttConnectOptions options = new MqttConnectOptions();
        options.setMqttVersion(MqttConnectOptions.MQTT_VERSION_3_1_1);
        options.setKeepAliveInterval((int) keepAlive.toSeconds());
        if (!username.isEmpty()) {
            options.setUserName(username);
        }
        if (password != null) {
            options.setPassword(password.toCharArray());
        }
        return options;
    }

    private void checkPlainText(Config config) {
        if (config.get(SecurityKeys.ALLOW_PLAINTEXT) || address.loopback()) {
            return;
        }
        throw new InputException(address.url() + " would carry health data over the network unencrypted;"
                + " use ssl:// or wss://, or set " + SecurityKeys.ALLOW_PLAINTEXT.name() + "=true");
    }
}
