package eegedge.mqtt.client;

import eegedge.config.Config;
import eegedge.config.Key;
import eegedge.error.InputException;
import eegedge.mqtt.client.internal.Expiry;
import eegedge.mqtt.security.Password;
import eegedge.mqtt.security.SecurityKeys;
import eegedge.mqtt.security.Tls;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.jspecify.annotations.Nullable;

/** How to reach and log in to the broker. Building one checks the settings and opens no connection. */
public final class Broker {

    public final BrokerAddress address;
    public final Duration keepAlive;
    /** Those of this side: the last authority to expire, since any one will do, and the device's own chain. */
    public final List<Expiry> ownCertificates;

    public final boolean triesVersion5;
    final int mostMessagesPerSecond;
    final String username;
    final @Nullable SSLContext tls;
    private final @Nullable String password;

    /** The config gives the {@link SecurityKeys}. */
    public Broker(String url, Duration keepAlive, Config config) {
        this(url, keepAlive, false, 0, config);
    }

    /** A cap of 0 messages a second means none. */
    public Broker(String url, Duration keepAlive, boolean triesVersion5, int mostMessagesPerSecond, Config config) {
        this.triesVersion5 = triesVersion5;
        this.mostMessagesPerSecond = mostMessagesPerSecond;
        address = BrokerAddress.parse(url);
        if (!address.encrypted()) {
            checkPlainText(config);
        }
        this.keepAlive = keepAlive;
        username = config.get(SecurityKeys.USERNAME);
        password = Password.read(config);
        tls = address.encrypted() ? Tls.context(config) : null;
        ownCertificates = address.encrypted()
                ? Stream.concat(
                                expiries(config, SecurityKeys.CA_FILE).max(Expiry.SOONEST_FIRST).stream(),
                                expiries(config, SecurityKeys.CERT_FILE))
                        .toList()
                : List.of();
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

    private static Stream<Expiry> expiries(Config config, Key<String> file) {
        return Expiry.of(file.name(), Tls.certificates(config, file)).stream();
    }

    private void checkPlainText(Config config) {
        if (config.get(SecurityKeys.ALLOW_PLAINTEXT) || address.loopback()) {
            return;
        }
        throw new InputException(address.url() + " would carry health data over the network unencrypted;"
                + " use ssl:// or wss://, or set " + SecurityKeys.ALLOW_PLAINTEXT.name() + "=true");
    }
}
