package eegedge.mqtt.client;

import java.net.ConnectException;
import java.net.NoRouteToHostException;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.security.cert.CertPathBuilderException;
import java.security.cert.CertPathValidatorException;
import java.security.cert.CertificateExpiredException;
import java.security.cert.CertificateNotYetValidException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.net.ssl.SSLException;

/** Puts a failed connection into words: the cause, then the cure. */
final class Failures {
    // CONNACK's codes in MQTT 3.1.1 (section 3.2.2.3), then in MQTT 5 (section 3.2.2.2).
    private static final List<Integer> BAD_LOGIN_CODES = List.of(0x04, 0x05, 0x86, Refusal.NOT_AUTHORIZED);
    private static final List<Integer> BAD_CLIENT_ID_CODES = List.of(0x02, 0x85);
    private static final List<Integer> UNAVAILABLE_CODES = List.of(0x03, 0x88, 0x89);

    private final List<Throwable> causes = new ArrayList<>();
    private final Broker broker;

    Failures(Broker broker, Throwable failure) {
        this.broker = broker;
        for (Throwable cause = failure; cause != null && causes.size() < 16; cause = cause.getCause()) {
            causes.add(cause);
        }
    }

    static String silent(Broker broker) {
        return "the broker at " + broker.address.url() + " does not answer; check the network and the hub";
    }

    static String refusedMessage(Broker broker, String topic, Refusal refusal) {
        String cure = refusal.code == Refusal.TOO_LARGE
                ? "lower mqtt.frame_ms, or raise the broker's limit on a message's size"
                : refusal.code != Refusal.NOT_AUTHORIZED
                        ? "check the broker's limits and its log"
                        : "make the device's name equal to its login"
                                + (broker.username.isEmpty() ? "" : " (" + broker.username + ")")
                                + ", or allow the topic in the broker's ACL";
        return "the broker at " + broker.address.url() + " refuses messages on " + topic + " (" + refusal.getMessage()
                + "); " + cure;
    }

    String explain(boolean wasConnected) {
        String theBroker = "the broker at " + broker.address.url();
        if (has(SocketTimeoutException.class)) {
            return silent(broker);
        }
        if (wasConnected && causes.get(0) instanceof Refusal refusal) {
            return theBroker + " ended the connection (" + refusal.getMessage()
                    + "); check its log, and its limits against mqtt.max_messages_per_s and mqtt.frame_ms";
        }
        if (wasConnected) {
            return "the connection to " + theBroker + " broke; if it keeps breaking, check the network, that no"
                    + " other client has the same device id, and the broker's limit on a message's size";
        }
        if (has(UnknownHostException.class)) {
            return "the name " + broker.address.host() + " is unknown to DNS; check mqtt.broker and the network";
        }
        if (has(NoRouteToHostException.class) || says("unreachable")) {
            return "there is no route to " + theBroker + "; check the network";
        }
        if (has(ConnectException.class)) {
            return theBroker + " refused the connection; start it, or check the host and port in mqtt.broker";
        }
        return theBroker + " " + (has(SSLException.class) ? tlsTrouble() : refusal());
    }

    private String tlsTrouble() {
        if (says("subject alternative") || says("no name matching")) {
            return "has a certificate for another host name than " + broker.address.host()
                    + "; put the certificate's name in mqtt.broker, or reissue the certificate";
        }
        if (has(CertificateExpiredException.class) || has(CertificateNotYetValidException.class)) {
            return "has a certificate that is expired or not yet valid; check this device's clock, or renew it";
        }
        if (has(CertPathBuilderException.class) || has(CertPathValidatorException.class)) {
            return "has a certificate that no trusted CA signed; set mqtt.ca_file to the certificate of the hub's CA";
        }
        if (says("alert") && (says("certificate") || says("unknown_ca") || says("decrypt_error"))) {
            return "wants a client certificate that it trusts; check mqtt.cert_file and mqtt.key_file";
        }
        return hangUp();
    }

    private String refusal() {
        if (hasCode(BAD_LOGIN_CODES)) {
            return (broker.username.isEmpty() ? "wants a user name and password" : "rejected the user name or password")
                    + "; check mqtt.username and mqtt.password_file";
        }
        if (hasCode(BAD_CLIENT_ID_CODES)) {
            return "rejected the client id; set mqtt.client_id to one that it allows";
        }
        if (causes.get(0) instanceof Refusal refusal && refusal.code == Refusal.NO_RETAINING) {
            return "turned the login down (" + refusal.getMessage() + "); allow them there if you can";
        }
        if (hasCode(UNAVAILABLE_CODES)) {
            return "says that it is unavailable; check the hub";
        }
        return hangUp();
    }

    private String hangUp() {
        return "ended the connection before the login (" + rootMessage() + "); check "
                + (broker.address.encrypted()
                        ? "that this port speaks TLS, and whether it wants a client certificate (mqtt.cert_file)"
                        : "that this port speaks MQTT without TLS, or use ssl://")
                + "; a broker without retained messages does this too";
    }

    private boolean has(Class<? extends Throwable> type) {
        return causes.stream().anyMatch(type::isInstance);
    }

    private boolean hasCode(List<Integer> codes) {
        return causes.stream().anyMatch(cause -> cause instanceof Refusal refusal && codes.contains(refusal.code));
    }

    private boolean says(String words) {
        return causes.stream()
                .anyMatch(cause -> String.valueOf(cause.getMessage())
                        .toLowerCase(Locale.ROOT)
                        .contains(words));
    }

    private String rootMessage() {
        String message = causes.get(causes.size() - 1).getMessage();
        return message == null ? "no reason given" : message.replaceAll("\\p{Cc}+", " ");
    }
}
