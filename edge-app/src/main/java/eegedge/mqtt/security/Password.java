package eegedge.mqtt.security;

import static java.nio.charset.StandardCharsets.UTF_8;

import eegedge.config.Config;
import eegedge.error.InputException;
import org.jspecify.annotations.Nullable;

/** Finds the broker's password in a file or a systemd credential. */
public final class Password {
    private static final String PASSWORD_CREDENTIAL = "mqtt-password";

    private Password() {}

    public static @Nullable String read(Config config) {
        String file = config.get(SecurityKeys.PASSWORD_FILE);
        if (file.isEmpty() && SecretFiles.credential(PASSWORD_CREDENTIAL) == null) {
            return null;
        }
        if (config.get(SecurityKeys.USERNAME).isEmpty()) {
            throw new InputException("there is a password for the broker but no user name; set mqtt.username");
        }
        byte[] bytes = SecretFiles.read(SecurityKeys.PASSWORD_FILE, file.isEmpty() ? PASSWORD_CREDENTIAL : file);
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
