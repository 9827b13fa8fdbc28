package eegedge.mqtt.client.internal;

import java.security.cert.Certificate;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;

/** When a certificate that the link depends on runs out. */
public record Expiry(String certificate, Instant end) {
    public static final Comparator<Expiry> SOONEST_FIRST = Comparator.comparing(Expiry::end);
    /** Time enough to visit a home. */
    private static final Duration NOTICE = Duration.ofDays(30);

    public static List<Expiry> of(String name, List<Certificate> certificates) {
        return certificates.stream()
                .map(one ->
                        new Expiry(name, ((X509Certificate) one).getNotAfter().toInstant()))
                .toList();
    }

    public boolean isNear(Instant now) {
        return now.plus(NOTICE).isAfter(end);
    }

    public String describe(Instant now) {
        String verb = now.isAfter(end) ? " expired on " : isNear(now) ? " expires on " : " is valid until ";
        return certificate + verb + end.atOffset(ZoneOffset.UTC).toLocalDate();
    }
}
