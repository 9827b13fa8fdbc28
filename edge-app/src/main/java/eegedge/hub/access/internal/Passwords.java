package eegedge.hub.access.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import eegedge.error.InputException;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Optional;
import org.bouncycastle.crypto.generators.OpenBSDBCrypt;

/** Makes secrets, and hashes passwords with bcrypt. */
public final class Passwords {
    private static final int SHORTEST = 12;
    /** bcrypt reads no more. */
    private static final int MOST_BYTES = 72;
    /** OWASP asks for 10 or more. */
    private static final int COST = 11;

    private static final int RANDOM_BYTES = 16;
    private static final SecureRandom RANDOM = new SecureRandom();

    private Passwords() {}

    /** 128 random bits, as letters and digits. */
    public static String random() {
        return HexFormat.of().formatHex(randomBytes());
    }

    public static String hash(String password) {
        if (password.length() < SHORTEST || password.getBytes(UTF_8).length > MOST_BYTES) {
            throw new InputException(
                    "a password needs at least " + SHORTEST + " characters, and at most " + MOST_BYTES + " bytes");
        }
        return OpenBSDBCrypt.generate(password.getBytes(UTF_8), randomBytes(), COST);
    }

    /** Without a hash it takes as long, so that the time does not tell which names exist. */
    static boolean matches(String password, Optional<String> hash) {
        if (hash.isEmpty()) {
            var unused = hash(random());
            return false;
        }
        return OpenBSDBCrypt.checkPassword(hash.get(), password.getBytes(UTF_8));
    }

    private static byte[] randomBytes() {
        byte[] bytes = new byte[RANDOM_BYTES];
        RANDOM.nextBytes(bytes);
        return bytes;
    }
}
