package eegedge.hub.store.internal;

import eegedge.error.InputException;
import java.util.regex.Pattern;

/** Checks what people type. */
final class Texts {
    private static final Pattern CODE = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]{0,39}");
    /** Halves of a character, and control codes but for the end of a line. */
    private static final Pattern UNSTORABLE = Pattern.compile("[\\p{Cc}\\p{Cs}&&[^\\n]]");

    private Texts() {}

    static boolean isCode(String text) {
        return CODE.matcher(text).matches();
    }

    static String code(String what, String text) {
        if (!isCode(text)) {
            throw new InputException(what + " is a letter or digit, then up to 39 letters, digits, '.', '_' or '-'");
        }
        return text;
    }

    static String optional(String what, String typed, int longest) {
        String text = typed.strip().replace("\r\n", "\n").replace('\t', ' ');
        if (text.length() > longest || UNSTORABLE.matcher(text).find()) {
            throw new InputException(what + " may have up to " + longest + " characters, and no control codes");
        }
        return text;
    }

    static String required(String what, String typed, int longest) {
        if (typed.isBlank()) {
            throw new InputException(what + " is missing");
        }
        return optional(what, typed, longest);
    }
}
