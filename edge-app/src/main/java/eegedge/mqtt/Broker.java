package eegedge.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;

import eegedge.config.Config;
import eegedge.error.InputException;
import java.time.Duration;
import javax.net.ssl.SSLContext;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.jspecify.annotations.Nullable;

/** How to reach and log in to the broker. Building one checks the settings and opens no connection. */
final class Broker {
    private static final String PASSWORD_CREDENTIAL = "mqtt-password";

    final BrokerAddress address;
    final Duration keepAlive;
    final String username;
    final @Nullable SSLContext tls;
    private final @Nullable String password;

    Broker(Config config) {
        address = BrokerAddress.parse(config.get(MqttKeys.BROKER));
        if (!address.encrypted()) {
            checkPlainText(config);
        }
        keepAlive = Duration.ofSeconds(config.get(MqttKeys.KEEPALIVE_S));
        username = config.get(MqttKeys.USERNAME);
        password = readPassword(config);
        tls = address.encrypted() ? Tls.context(config) : null;
    }

    MqttConnectOptions options() {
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
        if (config.get(MqttKeys.ALLOW_PLAINTEXT) || address.loopback()) {
            return;
        }
        throw new InputException(address.url() + " would carry health data over the network unencrypted;"
                + " use ssl:// or wss://, or set " + MqttKeys.ALLOW_PLAINTEXT.name() + "=true");
    }

    private @Nullable String readPassword(Config config) {
        String file = config.get(MqttKeys.PASSWORD_FILE);
        if (file.isEmpty() && SecretFiles.credential(PASSWORD_CREDENTIAL) == null) {
            return null;
        }
        if (username.isEmpty()) {
            throw new InputException("there is a password for the broker but no user name; set mqtt.username");
        }
        byte[] bytes = SecretFiles.read(MqttKeys.PASSWORD_FILE, file.isEmpty() ? PASSWORD_CREDENTIAL : file);
        String line = new String(bytes, UTF_8)
                .replace("\uFEFF", "")
                .lines()
                .findFirst()
                .orElse("");
        if (line.isEmpty()) {
            throw new InputException("the file of mqtt.password_file is empty; put the password on its first line");
        }
        return line;
    }
}
