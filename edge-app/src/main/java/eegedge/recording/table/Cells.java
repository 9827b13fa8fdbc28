package eegedge.recording.table;

import eegedge.recording.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The cells of one line, without their quotes and surrounding blanks. It is reused from line to line. */
final class Cells {
    /** Any run of spaces and tabs. */
    static final char BLANKS = ' ';
    /** The table has one column. */
    static final char NONE = '\0';

    private final char delimiter;
    private byte[] bytes = new byte[0];
    /** The start and end of each cell. */
    private int[] bounds = new int[64];

    private int count;

    Cells(char delimiter) {
        this.delimiter = delimiter;
    }

    void split(byte[] line, int length) {
        bytes = line;
        count = 0;
        for (int at = 0; at <= length; at++) {
            while (at < length && isPadding(line[at])) {
                at++;
            }
            if (at == length && delimiter == BLANKS) {
                break;
            }
            int from = at;
            at = (at < length && line[at] == '"') ? closingQuote(at, length) : at;
            while (at < length && line[at] != delimiter && !(delimiter == BLANKS && line[at] == '\t')) {
                at++;
            }
            add(from, at);
        }
    }

    int count() {
        return count;
    }

    /** The count, leaving out empty cells at the end. */
    int usedCount() {
        int used = count;
        while (used > 0 && bounds[2 * used - 2] == bounds[2 * used - 1]) {
            used--;
        }
        return used;
    }

    /** Empty beyond the last cell. */
    String text(int cell) {
        return cell >= count
                ? ""
                : Text.decode(bytes, bounds[2 * cell], bounds[2 * cell + 1]).replace("\"\"", "\"");
    }

    double number(int cell, Numbers numbers) {
        return cell >= count ? Double.NaN : numbers.parse(bytes, bounds[2 * cell], bounds[2 * cell + 1]);
    }

    List<String> texts() {
        List<String> texts = new ArrayList<>(count);
        for (int cell = 0; cell < count; cell++) {
            texts.add(text(cell));
        }
        return texts;
    }

    private boolean isPadding(byte b) {
        return b == ' ' || (b == '\t' && delimiter != '\t');
    }

    /** Where the quote closes, or the line's end. A doubled quote stands for one. */
    private int closingQuote(int opening, int length) {
        int at = opening + 1;
        while (at < length && (bytes[at] != '"' || (at + 1 < length && bytes[at + 1] == '"'))) {
            at += bytes[at] == '"' ? 2 : 1;
        }
        return at;
    }

    private void add(int start, int end) {
        int from = start;
        int to = end;
        while (to > from && isPadding(bytes[to - 1])) {
            to--;
        }
        if (to - from >= 2 && bytes[from] == '"' && bytes[to - 1] == '"') {
            from++;
            to--;
        }
        if (2 * count == bounds.length) {
            bounds = Arrays.copyOf(bounds, 2 * bounds.length);
        }
        bounds[2 * count] = from;
        bounds[2 * count++ + 1] = to;
    }
}
