package eegedge.message;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Builds UTF-8 JSON in a reused array. Once it has grown, only {@link #value} and non-ASCII text allocate. */
final class JsonBuffer {
    private static final int SIGNIFICANT_DIGITS = 6;
    private static final int MOST_DECIMALS = 12;

    private byte[] bytes = new byte[512];
    private int length;

    JsonBuffer clear() {
        length = 0;
        return this;
    }

    byte[] array() {
        return bytes;
    }

    int length() {
        return length;
    }

    byte[] toBytes() {
        return Arrays.copyOf(bytes, length);
    }

    JsonBuffer open(char bracket) {
        separate();
        return put(bracket);
    }

    JsonBuffer close(char bracket) {
        return put(bracket);
    }

    JsonBuffer name(String name) {
        return text(name).put(':');
    }

    JsonBuffer nothing() {
        separate();
        return ascii("null");
    }

    JsonBuffer truth(boolean value) {
        separate();
        return ascii(value ? "true" : "false");
    }

    JsonBuffer whole(long value) {
        return decimal(value, 0);
    }

    /** Writes {@code scaled} / 10^decimals exactly, without trailing zeros. */
    JsonBuffer decimal(long scaled, int decimals) {
        separate();
        if (scaled < 0) {
            put('-');
        }
        // Negative numbers reach one further than positive ones.
        long rest = scaled < 0 ? scaled : -scaled;
        int places = decimals;
        for (; places > 0 && rest % 10 == 0; places--) {
            rest /= 10;
        }
        int start = length;
        for (int written = 0; rest != 0 || written <= places; written++, rest /= 10) {
            if (written == places && places > 0) {
                put('.');
            }
            put('0' - (int) (rest % 10));
        }
        for (int left = start, right = length - 1; left < right; left++, right--) {
            byte swapped = bytes[left];
            bytes[left] = bytes[right];
            bytes[right] = swapped;
        }
        return this;
    }

    /** A measurement to six significant digits, so that a small one never reads as 0; null if it is not finite. */
    JsonBuffer measured(double value) {
        if (!Double.isFinite(value)) {
            return nothing();
        }
        if (Math.abs(value) < 1e-300) {
            return whole(0);
        }
        int decimals = SIGNIFICANT_DIGITS - 1 - (int) Math.floor(Math.log10(Math.abs(value)));
        long scaled = Math.round(value * Math.pow(10, decimals));
        if (decimals >= 0 && decimals <= MOST_DECIMALS) {
            return decimal(scaled, decimals);
        }
        return whole(scaled).put('e').whole(-decimals);
    }

    /** Text that is also safe inside an HTML script element and on a terminal. */
    JsonBuffer text(String text) {
        separate();
        put('"');
        for (int i = 0; i < text.length(); ) {
            int point = text.codePointAt(i);
            i += Character.charCount(point);
            if (point == '"' || point == '\\') {
                put('\\').put(point);
            } else if (needsEscape(point)) {
                put('\\').put('u');
                for (int shift = 12; shift >= 0; shift -= 4) {
                    put(Character.forDigit((point >> shift) & 15, 16));
                }
            } else if (point < 0x80) {
                put(point);
            } else {
                for (byte part : Character.toString(point).getBytes(UTF_8)) {
                    put(part);
                }
            }
        }
        return put('"');
    }

    /** Any value that {@link Json#write} takes. */
    JsonBuffer value(@Nullable Object value) {
        if (value == null) {
            return nothing();
        }
        if (value instanceof Boolean flag) {
            return truth(flag);
        }
        if (value instanceof Number number) {
            return number(number);
        }
        if (value instanceof Map<?, ?> map) {
            open('{');
            map.forEach((key, item) -> name(String.valueOf(key)).value(item));
            return close('}');
        }
        if (value instanceof Iterable<?> items) {
            open('[');
            items.forEach(this::value);
            return close(']');
        }
        if (value instanceof double[] numbers) {
            return value(Arrays.stream(numbers).boxed().toList());
        }
        return text(value.toString());
    }

    /** Control codes, line separators, direction overrides, and what could end a script element. */
    private static boolean needsEscape(int point) {
        return Character.isISOControl(point) || point == '<' || (point >= 0x2028 && point <= 0x202E);
    }

    private JsonBuffer number(Number number) {
        double value = number.doubleValue();
        if (!Double.isFinite(value)) {
            return nothing();
        }
        if (value == Math.rint(value) && Math.abs(value) < 1e15) {
            return whole(number.longValue());
        }
        separate();
        return ascii(number.toString());
    }

    /** Every finished value ends in a quote, a closing bracket, a digit or the last letter of a keyword. */
    private void separate() {
        if (length == 0) {
            return;
        }
        byte last = bytes[length - 1];
        boolean inExponent = last == 'e' && bytes[length - 2] <= '9';
        if (last != '{' && last != '[' && last != ':' && !inExponent) {
            put(',');
        }
    }

    private JsonBuffer ascii(String text) {
        for (int i = 0; i < text.length(); i++) {
            put(text.charAt(i));
        }
        return this;
    }

    private JsonBuffer put(int oneByte) {
        if (length == bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * length);
        }
        bytes[length++] = (byte) oneByte;
        return this;
    }
}
