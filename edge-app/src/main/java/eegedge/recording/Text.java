package eegedge.recording;

import static java.nio.charset.StandardCharsets.UTF_8;

import eegedge.config.internal.Decimals;
import java.math.RoundingMode;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.List;

/** Text out of files, and into messages. */
public final class Text {
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    private static final int LONGEST_QUOTE = 40;
    private static final int LONGEST_LIST = 12;

    private Text() {}

    /** As UTF-8 where the bytes are valid UTF-8, else as Windows-1252. */
    public static String decode(byte[] bytes, int from, int to) {
        int ascii = from;
        while (ascii < to && bytes[ascii] >= 0) {
            ascii++;
        }
        if (ascii == to) {
            return new String(bytes, from, to - from, UTF_8);
        }
        try {
            return UTF_8.newDecoder()
                    .decode(ByteBuffer.wrap(bytes, from, to - from))
                    .toString();
        } catch (CharacterCodingException e) {
            return new String(bytes, from, to - from, WINDOWS_1252);
        }
    }

    /** Without control or invisible characters, and with single plain spaces between words. */
    public static String tidy(String text) {
        return text.replaceAll("\\p{Cf}", "")
                .replaceAll("[\\p{Cc}\\p{Z}]+", " ")
                .strip();
    }

    public static String quote(String text) {
        String tidy = tidy(text);
        return '"' + (tidy.length() > LONGEST_QUOTE ? tidy.substring(0, LONGEST_QUOTE) + "..." : tidy) + '"';
    }

    public static String list(List<String> items) {
        return items.size() <= LONGEST_LIST
                ? String.join(", ", items)
                : String.join(", ", items.subList(0, LONGEST_LIST)) + " and " + (items.size() - LONGEST_LIST) + " more";
    }

    /** To seven digits, without needless zeros. */
    public static String number(double value) {
        return Decimals.toDigits(value, 7, RoundingMode.HALF_EVEN);
    }
}
