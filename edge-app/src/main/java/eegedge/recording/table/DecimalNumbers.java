package eegedge.recording.table;

import eegedge.recording.RecordingKeys;
import eegedge.recording.Text;
import eegedge.recording.input.Input;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** Decimal numbers with a point or a comma, and perhaps thousands marks. */
final class DecimalNumbers implements Numbers {
    private static final Pattern MISSING = Pattern.compile("(?i)|[-+]?nan|#?n/?a|<na>|null|none|-+");
    private static final Pattern ANY_STYLE =
            Pattern.compile("[-+\u2212]?[.,]?\\d[\\d.,'\u2019\\p{Z}]{0,400}([eE][-+\u2212]?\\d{1,3})?");
    private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[-+\u2212]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final double[] POWERS_OF_TEN =
            DoubleStream.iterate(1, power -> power * 10).limit(23).toArray();
    private static final long MOST_DIGITS = 100_000_000_000_000_000L;

    private final char mark;
    private final Pattern withThousands;

    /** The other mark stands for thousands only if the table has shown beyond doubt that it does. */
    private DecimalNumbers(char mark, boolean otherMarksThousands) {
        this.mark = mark;
        String other = !otherMarksThousands ? "" : mark == '.' ? "," : ".";
        withThousands = Pattern.compile("[-+]?[1-9]\\d{0,2}([ '\u2019" + other + "]\\d{3}){1,5}([" + mark + "]\\d*)?");
    }

    static boolean isMissing(String cell) {
        return MISSING.matcher(cell.strip()).matches();
    }

    /** Whether the cell is a number in any style. */
    static boolean isNumber(String cell) {
        return ANY_STYLE.matcher(cell.strip()).matches();
    }

    /** Finds the style of these columns, and refuses one in which 1,234 could be read either way. */
    static DecimalNumbers detect(List<Row> rows, List<Integer> columns, char delimiter, Input input) {
        String setting = input.config.get(RecordingKeys.DECIMAL);
        if (!setting.equals("auto")) {
            return new DecimalNumbers(setting.equals("point") ? '.' : ',', true);
        }
        int lead = 0;
        boolean thousands = false;
        Row doubtfulRow = null;
        String doubtful = "";
        for (Row row : TableHead.sample(rows)) {
            for (int column : columns) {
                String cell = row.cell(column).strip();
                int last = Math.max(cell.lastIndexOf('.'), cell.lastIndexOf(','));
                if (last < 0 || !isNumber(cell)) {
                    continue;
                }
                if (!MAYBE_THOUSANDS.matcher(cell).matches()) {
                    boolean repeated = cell.indexOf(cell.charAt(last)) < last;
                    thousands |= repeated || (cell.contains(".") && cell.contains(","));
                    lead += (cell.charAt(last) == '.') != repeated ? 1 : -1;
                } else if (doubtfulRow == null) {
                    doubtfulRow = row;
                    doubtful = cell;
                }
            }
        }
        char usual = delimiter == ';' ? ',' : '.';
        if (lead != 0 || doubtfulRow == null) {
            return new DecimalNumbers(lead > 0 ? '.' : lead < 0 ? ',' : usual, thousands);
        }
        if (doubtful.indexOf(usual) < 0) {
            throw input.refuse(
                    doubtfulRow.line(),
                    "the mark in " + Text.quote(doubtful) + " could stand for decimals or for thousands; name the"
                            + " decimal mark with --set input.decimal=point or --set input.decimal=comma");
        }
        return new DecimalNumbers(usual, false);
    }

    @Override
    public double parse(byte[] bytes, int from, int to) {
        int at = (from < to && bytes[from] == '-') ? from + 1 : from;
        long digits = 0;
        int markAt = -1;
        int first = at;
        for (; at < to && digits < MOST_DIGITS; at++) {
            if (bytes[at] >= '0' && bytes[at] <= '9') {
                digits = digits * 10 + (bytes[at] - '0');
            } else if (bytes[at] == mark && markAt < 0) {
                markAt = at;
            } else {
                break;
            }
        }
        int decimals = markAt < 0 ? 0 : at - markAt - 1;
        if (at < to || at - first == (markAt < 0 ? 0 : 1) || decimals >= POWERS_OF_TEN.length) {
            return parseUnusual(Text.decode(bytes, from, to));
        }
        return (first > from ? -digits : digits) / POWERS_OF_TEN[decimals];
    }

    private double parseUnusual(String cell) {
        String text = cell;
        if (!text.chars().allMatch(this::belongsInPlainNumber)) {
            text = Text.tidy(text).replace('\u2212', '-');
            if (withThousands.matcher(text).matches()) {
                text = text.replaceAll("[^-+\\d" + mark + "]", "");
            }
        }
        if (isMissing(text)) {
            return Double.NaN;
        }
        try {
            return text.chars().allMatch(this::belongsInPlainNumber)
                    ? Double.parseDouble(text.replace(mark, '.'))
                    : INVALID;
        } catch (NumberFormatException e) {
            return INVALID;
        }
    }

    private boolean belongsInPlainNumber(int c) {
        return (c >= '0' && c <= '9') || c == mark || c == '-' || c == '+' || c == 'e' || c == 'E';
    }
}
