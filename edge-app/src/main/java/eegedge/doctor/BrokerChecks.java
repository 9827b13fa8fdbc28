package eegedge.doctor;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import eegedge.config.CommonKeys;
import eegedge.config.Config;
import eegedge.config.Key;
import eegedge.error.DeviceException;
import eegedge.error.InputException;
import eegedge.mqtt.BrokerProbe;
import eegedge.mqtt.EmbeddedBroker;
import eegedge.mqtt.MqttKeys;
import eegedge.mqtt.client.internal.Expiry;
import eegedge.mqtt.client.internal.Trial;
import eegedge.mqtt.security.SecurityKeys;
import java.io.ByteArrayInputStream;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The login to the broker, whether it accepts messages, and the dates of the certificates on both sides. */
final class BrokerChecks {
    private static final Pattern ENCRYPTED = Pattern.compile("(?i)\\s*(ssl|tls|mqtts|wss)://.*");
    private static final Pattern CERTIFICATE =
            Pattern.compile("-----BEGIN CERTIFICATE-----[^-]+-----END CERTIFICATE-----");
    private static final String CREDENTIALS_NOTE = ". Only the service gets systemd's credentials: give doctor their"
            + " files with --set, as in --set mqtt.password_file=FILE";

    private final Config config;
    private final Host host;

    BrokerChecks(Config config, Host host) {
        this.config = config;
        this.host = host;
    }

    List<Result> run() {
        if (config.get(MqttKeys.BROKER).equalsIgnoreCase(EmbeddedBroker.NAME)) {
            return List.of(Result.skip("broker", "the embedded broker starts with the service"));
        }
        List<Result> results = new ArrayList<>(login());
        if (encrypted()) {
            // Any one authority will do, but every link of the device's own chain must hold.
            Comparator<X509Certificate> byEnd = Comparator.comparing(X509Certificate::getNotAfter);
            certificates(SecurityKeys.CA_FILE).stream()
                    .max(byEnd)
                    .ifPresent(ca -> results.add(dates(SecurityKeys.CA_FILE, ca)));
            certificates(SecurityKeys.CERT_FILE).stream()
                    .min(byEnd)
                    .ifPresent(own -> results.add(dates(SecurityKeys.CERT_FILE, own)));
        }
        return results;
    }

    private List<Result> login() {
        Trial trial;
        try {
            trial = BrokerProbe.examine(config, host.now());
        } catch (DeviceException | InputException e) {
            Result failure = Result.fail("broker", e, "correct the mqtt settings");
            return List.of(
                    serviceHasCredentials()
                            ? Result.fail("broker", failure.finding(), failure.cure() + CREDENTIALS_NOTE)
                            : failure);
        }
        List<Result> results = new ArrayList<>(List.of(loggedIn(), acceptance(trial)));
        trial.brokerCertificates().stream().min(Expiry.SOONEST_FIRST).ifPresent(first -> results.add(end(first)));
        return results;
    }

    private Result loggedIn() {
        String finding = "logged in to " + config.get(MqttKeys.BROKER);
        if (!encrypted() && config.get(SecurityKeys.ALLOW_PLAINTEXT)) {
            return Result.warn(
                    "broker",
                    finding + " without TLS, which mqtt.allow_plaintext permits on any network",
                    "use ssl:// or wss://, and unset mqtt.allow_plaintext");
        }
        return Result.ok("broker", finding + (encrypted() ? " over TLS" : ", on this machine"));
    }

    private Result acceptance(Trial trial) {
        String device = config.get(CommonKeys.DEVICE);
        String username = config.get(SecurityKeys.USERNAME);
        if (trial.accepted()) {
            return Result.ok("topics", "the broker accepts messages from " + device);
        }
        String unknown = "in MQTT 3.1.1 the broker does not say whether it accepts messages";
        return username.isEmpty() || username.equals(device)
                ? Result.skip("topics", unknown)
                : Result.warn(
                        "topics",
                        "the device " + device + " logs in as " + username + ", and " + unknown,
                        "make the two names equal, or see with watch that its messages arrive");
    }

    private boolean serviceHasCredentials() {
        return host.list("/etc/systemd/system/eeg-edge.service.d", "").stream()
                .anyMatch(dropIn -> host.read(dropIn).contains("Credential"));
    }

    private boolean encrypted() {
        return ENCRYPTED.matcher(config.get(MqttKeys.BROKER)).matches();
    }

    private List<X509Certificate> certificates(Key<String> key) {
        List<X509Certificate> certificates = new ArrayList<>();
        for (Matcher block = CERTIFICATE.matcher(host.read(config.get(key))); block.find(); ) {
            parse(block.group()).ifPresent(certificates::add);
        }
        return certificates;
    }

    private static Optional<X509Certificate> parse(String pem) {
        try {
            return Optional.of((X509Certificate) CertificateFactory.getInstance("X.509")
                    .generateCertificate(new ByteArrayInputStream(pem.getBytes(ISO_8859_1))));
        } catch (CertificateException reportedByTheLogin) {
            return Optional.empty();
        }
    }

    private Result dates(Key<String> key, X509Certificate certificate) {
        Instant start = certificate.getNotBefore().toInstant();
        if (host.now().isBefore(start)) {
            return Result.fail("tls", key.name() + " is not valid before " + day(start), "set this device's clock");
        }
        return end(new Expiry(key.name(), certificate.getNotAfter().toInstant()));
    }

    private Result end(Expiry expiry) {
        String finding = expiry.describe(host.now());
        if (host.now().isAfter(expiry.end())) {
            return Result.fail("tls", finding, "renew it, or set this device's clock");
        }
        return expiry.isNear(host.now())
                ? Result.warn("tls", finding, "renew it before then")
                : Result.ok("tls", finding);
    }

    private static String day(Instant time) {
        return time.atOffset(ZoneOffset.UTC).toLocalDate().toString();
    }
}
