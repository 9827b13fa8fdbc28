package eegedge.mqtt.security;

import eegedge.config.Key;
import eegedge.error.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Reads passwords, keys and certificates. A relative name is first looked for among systemd's credentials. */
final class SecretFiles {
    private static final int LARGEST_BYTES = 1 << 20;

    private SecretFiles() {}

    static @Nullable Path credential(String name) {
        String folder = System.getenv("CREDENTIALS_DIRECTORY");
        Path file = folder == null ? null : Path.of(folder).resolve(name);
        return file != null && Files.exists(file) ? file : null;
    }

    static byte[] read(Key<String> key, String name) {
        // Someone may have typed the password itself where its file belongs.
        String what = key.equals(SecurityKeys.PASSWORD_FILE) ? "the file of " + key.name() : key.name() + " " + name;
        Path credential = credential(name);
        try (InputStream in = Files.newInputStream(credential != null ? credential : Path.of(name))) {
            return in.readNBytes(LARGEST_BYTES);
        } catch (NoSuchFileException e) {
            throw new InputException(what + " does not exist; check the path");
        } catch (AccessDeniedException e) {
            throw new InputException(what + " may not be read by this user; check its owner and permissions");
        } catch (IOException e) {
            throw new InputException(what + " cannot be read; check that it is an ordinary file");
        }
    }
}
