package eegedge.web.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Base64;
import org.jspecify.annotations.Nullable;

/** What an Authorization header holds. A Bearer token has no name, and any other header gives nothing. */
public record Credentials(String name, String secret) {
    private static final Credentials NONE = new Credentials("", "");

    public static Credentials in(@Nullable String authorization) {
        String[] words = String.valueOf(authorization).strip().split(" +", 2);
        if (words.length < 2 || !words[0].equalsIgnoreCase("Basic")) {
            return words.length == 2 && words[0].equalsIgnoreCase("Bearer") ? new Credentials("", words[1]) : NONE;
        }
        try {
            String login = new String(Base64.getDecoder().decode(words[1]), UTF_8);
            int colon = login.indexOf(':');
            return new Credentials(login.substring(0, Math.max(0, colon)), login.substring(colon + 1));
        } catch (IllegalArgumentException notBase64) {
            return NONE;
        }
    }
}
