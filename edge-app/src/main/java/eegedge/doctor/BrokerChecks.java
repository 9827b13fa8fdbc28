package eegedge.doctor;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import eegedge.config.Config;
import eegedge.config.Key;
import eegedge.error.DeviceException;
import eegedge.error.InputException;
import eegedge.mqtt.BrokerProbe;
import eegedge.mqtt.EmbeddedBroker;
import eegedge.mqtt.MqttKeys;
import eegedge.mqtt.security.SecurityKeys;
import java.io.ByteArrayInputStream;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The login to the broker, and the dates of the certificates that it takes. */
final class BrokerChecks {
    private static final Pattern ENCRYPTED = Pattern.compile("(?i)\\s*(ssl|tls|mqtts|wss)://.*");
    private static final Pattern CERTIFICATE =
            Pattern.compile("-----BEGIN CERTIFICATE-----[^-]+-----END CERTIFICATE-----");
    private static final String CREDENTIALS_NOTE = ". Only the service gets systemd's credentials: give doctor their"
            + " files with --set, as in --set mqtt.password_file=FILE";
    private static final Duration NOTICE = Duration.ofDays(30);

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
        List<Result> results = new ArrayList<>(List.of(login()));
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

    private Result login() {
        try {
            BrokerProbe.check(config);
        } catch (DeviceException | InputException e) {
            Result failure = Result.fail("broker", e, "correct the mqtt settings");
            return serviceHasCredentials()
                    ? Result.fail("broker", failure.finding(), failure.cure() + CREDENTIALS_NOTE)
                    : failure;
        }
        String finding = "logged in to " + config.get(MqttKeys.BROKER);
        if (!encrypted() && config.get(SecurityKeys.ALLOW_PLAINTEXT)) {
            return Result.warn(
                    "broker",
                    finding + " without TLS, which mqtt.allow_plaintext permits on any network",
                    "use ssl:// or wss://, and unset mqtt.allow_plaintext");
        }
        return Result.ok("broker", finding + (encrypted() ? " over TLS" : ", on this machine"));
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
        Instant end = certificate.getNotAfter().toInstant();
        if (host.now().isBefore(start)) {
            return Result.fail("tls", key.name() + " is not valid before " + day(start), "set this device's clock");
        }
        if (host.now().isAfter(end)) {
            return Result.fail("tls", key.name() + " expired on " + day(end), "renew it, or set this device's clock");
        }
        return host.now().plus(NOTICE).isAfter(end)
                ? Result.warn("tls", key.name() + " expires on " + day(end), "renew it before then")
                : Result.ok("tls", key.name() + " is valid until " + day(end));
    }

    private static String day(Instant time) {
        return time.atOffset(ZoneOffset.UTC).toLocalDate().toString();
    }
}
