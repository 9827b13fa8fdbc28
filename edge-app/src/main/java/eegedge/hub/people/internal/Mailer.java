package eegedge.hub.people.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import eegedge.config.Config;
import eegedge.config.Key;
import eegedge.config.internal.ThisMachine;
import eegedge.error.InputException;
import jakarta.mail.Message;
import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.Transport;
import jakarta.mail.internet.AddressException;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.Properties;

/** Mails the digest. Beyond this machine it speaks only TLS, and checks the server's name. */
final class Mailer implements Courier {
    private final Properties settings = new Properties();
    private final InternetAddress from;
    private final List<InternetAddress> to;
    private final String username;
    private final String password;

    Mailer(Config config) {
        URI server =
                DigestKeys.address(config, DigestKeys.SMTP, "smtp://HOST:587 or smtps://HOST:465", "smtp", "smtps");
        boolean tlsFirst = server.getScheme().equals("smtps");
        String upgrade = String.valueOf(!tlsFirst && !ThisMachine.is(server.getHost()));
        from = address(DigestKeys.MAIL_FROM, config.get(DigestKeys.MAIL_FROM));
        to = config.get(DigestKeys.MAIL_TO).stream()
                .map(text -> address(DigestKeys.MAIL_TO, text))
                .toList();
        username = config.get(DigestKeys.USERNAME);
        password = config.get(DigestKeys.PASSWORD);
        settings.setProperty("mail.from", from.getAddress());
        settings.setProperty("mail.smtp.host", server.getHost());
        settings.setProperty(
                "mail.smtp.port", String.valueOf(server.getPort() >= 0 ? server.getPort() : tlsFirst ? 465 : 25));
        settings.setProperty("mail.smtp.ssl.enable", String.valueOf(tlsFirst));
        settings.setProperty("mail.smtp.ssl.checkserveridentity", "true");
        settings.setProperty("mail.smtp.starttls.enable", upgrade);
        settings.setProperty("mail.smtp.starttls.required", upgrade);
        for (String step : List.of("connectiontimeout", "timeout", "writetimeout")) {
            settings.setProperty("mail.smtp." + step, String.valueOf(PATIENCE.toMillis()));
        }
    }

    @Override
    public String way() {
        return "mail";
    }

    @Override
    public void send(Digest digest) throws IOException {
        try {
            MimeMessage message = new MimeMessage(Session.getInstance(settings));
            message.setFrom(from);
            message.setRecipients(Message.RecipientType.TO, to.toArray(InternetAddress[]::new));
            message.setSubject(digest.subject(), UTF_8.name());
            message.setHeader("Auto-Submitted", "auto-generated");
            message.setText(digest.text(), UTF_8.name());
            if (username.isEmpty()) {
                Transport.send(message);
            } else {
                Transport.send(message, username, password);
            }
        } catch (MessagingException e) {
            throw new IOException(
                    e.getMessage()
                            + (e.getCause() == null ? "" : ": " + e.getCause().getMessage()),
                    e);
        }
    }

    private static InternetAddress address(Key<?> key, String text) {
        try {
            return new InternetAddress(text.chars().anyMatch(Character::isISOControl) ? "" : text, true);
        } catch (AddressException e) {
            throw new InputException(key.name() + " must be a mail address, such as care@example.org", e);
        }
    }
}
