package eegedge.recording.table;

import static java.nio.charset.StandardCharsets.UTF_8;

/** A way of writing numbers. An empty cell, or one such as NaN, gives NaN; anything else unreadable is INVALID. */
interface Numbers {
    double INVALID = Double.POSITIVE_INFINITY;

    /** An OpenBCI SD card's: two hex digits for the counter, and six for a signed 24-bit code. */
    Numbers HEX = (bytes, from, to) -> {
        int value = 0;
        for (int at = from; at < to; at++) {
            int digit = Character.digit(bytes[at], 16);
            if (digit < 0) {
                return INVALID;
            }
            value = value << 4 | digit;
        }
        return to - from == 6 ? value << 8 >> 8 : to - from == 2 ? value : INVALID;
    };

    double parse(byte[] bytes, int from, int to);

    default double parse(String cell) {
        byte[] bytes = cell.getBytes(UTF_8);
        return parse(bytes, 0, bytes.length);
    }
}
