package eegedge.hub.people.internal;

import eegedge.config.Config;
import eegedge.config.Key;
import eegedge.error.InputException;
import java.net.URI;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;

/** The settings of the daily digest, which is off until it has somewhere to go. */
public final class DigestKeys {
    public static final Key<String> AT = Key.text(
                    "digest.at", "08:00", "The time of day at which the hub sends its digest.")
            .checked(text -> matching(text, "([01]\\d|2[0-3]):[0-5]\\d", "a time such as 08:00"));
    public static final Key<String> ZONE = Key.text("digest.zone", "", "That time's zone. Empty means the machine's.")
            .checked(name -> {
                if (!name.isEmpty() && !ZoneId.getAvailableZoneIds().contains(name)) {
                    throw new IllegalArgumentException("a name such as Europe/Berlin");
                }
                return name;
            });
    // The next two can hold secrets, which a key's own check would print.
    public static final Key<String> WEBHOOK =
            Key.text("digest.webhook", "", "An https:// address to which the digest is posted as JSON.");
    public static final Key<String> PASSWORD =
            Key.text("digest.smtp_password", "", "The password for the mail server.");
    public static final Key<List<String>> MAIL_TO =
            Key.list("digest.mail_to", List.of(), "The addresses to which the digest is mailed.");
    public static final Key<String> MAIL_FROM = Key.text("digest.mail_from", "", "The address that it is mailed from.");
    public static final Key<String> SMTP = Key.text(
            "digest.smtp",
            "smtp://127.0.0.1:25",
            "The mail server: smtps://HOST:465, or smtp://HOST:587, which beyond this machine must offer STARTTLS.");
    public static final Key<String> USERNAME =
            Key.text("digest.smtp_username", "", "The login at the mail server, if any.");

    public static final List<Key<?>> KEYS = List.of(AT, ZONE, WEBHOOK, MAIL_TO, MAIL_FROM, SMTP, USERNAME, PASSWORD);

    private DigestKeys() {}

    static ZoneId zone(Config config) {
        return config.get(ZONE).isEmpty() ? ZoneId.systemDefault() : ZoneId.of(config.get(ZONE));
    }

    /** It has a host, and one of the schemes. */
    static URI address(Config config, Key<String> key, String example, String... schemes) {
        try {
            URI address = URI.create(config.get(key));
            if (address.getHost() != null
                    && address.getUserInfo() == null
                    && Arrays.asList(schemes).contains(address.getScheme())) {
                return address;
            }
        } catch (IllegalArgumentException quotesTheAddress) {
            // It is refused below.
        }
        throw new InputException(key.name() + " must be like " + example + ", with no login in it");
    }

    private static String matching(String text, String pattern, String expected) {
        if (!text.matches(pattern)) {
            throw new IllegalArgumentException(expected);
        }
        return text;
    }
}
