package eegedge.mqtt.client;

import eegedge.config.internal.ThisMachine;
import eegedge.error.InputException;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import java.util.Map;

/** A broker's URL, checked and completed with its scheme's usual port. */
public record BrokerAddress(String scheme, String host, int port, String path) {
    private static final Map<String, Integer> USUAL_PORTS = Map.of("tcp", 1883, "ssl", 8883, "ws", 80, "wss", 443);
    private static final Map<String, String> ALIASES = Map.of("mqtt", "tcp", "mqtts", "ssl", "tls", "ssl");

    static BrokerAddress parse(String url) {
        if (url.contains("@")) {
            throw new InputException("mqtt.broker holds a user name or password, which logs would show;"
                    + " use mqtt.username and mqtt.password_file");
        }
        URI uri;
        try {
            uri = new URI(url.strip());
        } catch (URISyntaxException e) {
            throw notABroker(url);
        }
        String typed = String.valueOf(uri.getScheme()).toLowerCase(Locale.ROOT);
        String scheme = ALIASES.getOrDefault(typed, typed);
        Integer usualPort = USUAL_PORTS.get(scheme);
        if (uri.getHost() == null && String.valueOf(uri.getAuthority()).contains("_")) {
            throw new InputException(
                    "the host in mqtt.broker, \"" + uri.getAuthority() + "\", has an underscore, which no"
                            + " host name may have; use its address, or give it a name with a hyphen");
        }
        if (usualPort == null || uri.getHost() == null || uri.getPort() == 0 || uri.getPort() > 65_535) {
            throw notABroker(url);
        }
        String path = uri.getRawPath().equals("/") && !scheme.startsWith("ws") ? "" : uri.getRawPath();
        if (uri.getRawQuery() != null || (!path.isEmpty() && !scheme.startsWith("ws"))) {
            throw notABroker(url);
        }
        return new BrokerAddress(
                scheme, uri.getHost().toLowerCase(Locale.ROOT), uri.getPort() < 0 ? usualPort : uri.getPort(), path);
    }

    private static InputException notABroker(String url) {
        return new InputException("mqtt.broker is \"" + url.replaceAll("\\?.*", "?...")
                + "\", but must be like ssl://HOST:8883, tcp://HOST:1883, wss://HOST:PORT/PATH or ws://HOST:PORT/PATH");
    }

    public boolean encrypted() {
        return scheme.equals("ssl") || scheme.equals("wss");
    }

    boolean webSocket() {
        return scheme.startsWith("ws");
    }

    boolean loopback() {
        return ThisMachine.is(host);
    }

    public String url() {
        return scheme + "://" + host + ":" + port + path;
    }
}
