package eegedge.recording.table;

import eegedge.recording.RecordingKeys;
import eegedge.recording.input.Input;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The top of a text file, cut into cells. Its layout is worked out from this alone.
 *
 * @param rows without the blank ones
 * @param wholeFile whether nothing follows them
 */
record TableHead(char delimiter, List<Row> rows, boolean wholeFile) {
    private static final int MOST_LINES = 5000;
    private static final int MOST_BYTES = 400_000;
    private static final int TOP_ROWS = 30;
    private static final int SAMPLE_ROWS = 200;
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"");
    private static final Pattern TWO_NUMBERS = Pattern.compile("[-+\\d.,eE]*\\d[ \\t]+[-+]?\\d[-+\\d.,eE \\t]*");
    private static final Pattern ONE_NUMBER_WITH_COMMA = Pattern.compile("\\s*[-+]?\\d+(,\\d+([eE][-+]?\\d+)?)?\\s*");

    static TableHead read(Input input) throws IOException {
        List<Row> uncut = new ArrayList<>();
        List<byte[]> content = new ArrayList<>();
        int bytes = 0;
        try (TextLines lines = new TextLines(input)) {
            while (uncut.size() < MOST_LINES && bytes < MOST_BYTES && lines.next()) {
                bytes += lines.length;
                String text = lines.text();
                if (!text.isBlank()) {
                    uncut.add(new Row(lines.number, text, List.of()));
                    content.add(Arrays.copyOf(lines.bytes, lines.length));
                }
                if (OpenBciLayout.startsFooter(text)) {
                    break;
                }
            }
        }
        if (uncut.isEmpty()) {
            throw input.refuse("it is empty; choose another recording");
        }
        char delimiter = findDelimiter(uncut, input);
        Cells cells = new Cells(delimiter);
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < uncut.size(); i++) {
            cells.split(content.get(i), content.get(i).length);
            if (cells.usedCount() > 0) {
                rows.add(new Row(uncut.get(i).line(), uncut.get(i).text(), cells.texts()));
            }
        }
        return new TableHead(delimiter, rows, uncut.size() < MOST_LINES && bytes < MOST_BYTES);
    }

    /** The rows among which titles and names stand. */
    Stream<Row> top() {
        return rows.stream().limit(TOP_ROWS);
    }

    int usualWidth() {
        return commonest(body(rows).stream().map(Row::usedWidth), 0);
    }

    /** Enough rows to judge by, evenly spread. */
    static List<Row> sample(List<Row> rows) {
        int count = Math.min(rows.size(), SAMPLE_ROWS);
        return IntStream.range(0, count)
                .mapToObj(i -> rows.get(i * rows.size() / count))
                .toList();
    }

    /** Of values equally common, the largest. */
    static <T extends Comparable<T>> T commonest(Stream<T> values, T ifNone) {
        return values.collect(Collectors.groupingBy(Function.identity(), Collectors.counting())).entrySet().stream()
                .max(Map.Entry.<T, Long>comparingByValue().thenComparing(Map.Entry::getKey, Comparator.naturalOrder()))
                .map(Map.Entry::getKey)
                .orElse(ifNone);
    }

    /** The later half of the rows that hold digits, where titles and names cannot be. */
    static List<Row> body(List<Row> rows) {
        List<Row> candidates = rows.stream()
                .filter(row -> !row.isComment() && row.text().chars().anyMatch(Character::isDigit))
                .toList();
        return sample(candidates.subList(candidates.size() / 2, candidates.size()));
    }

    private static char findDelimiter(List<Row> rows, Input input) {
        List<String> lines = body(rows).stream()
                .map(row -> QUOTED.matcher(row.text()).replaceAll("q"))
                .toList();
        for (char delimiter : new char[] {';', '|'}) {
            if (most(lines, line -> line.indexOf(delimiter) >= 0)) {
                return delimiter;
            }
        }
        // A tab may be only padding after a comma, or one of the blanks that line up columns.
        if (most(lines, line -> line.indexOf('\t') >= 0 && !line.contains(",\t"))) {
            boolean linedUp = most(lines, line -> holdsTwoNumbers(line, "\t") && !line.matches(".*\\d \\d{3}\\b.*"));
            return linedUp ? Cells.BLANKS : '\t';
        }
        boolean commas = lines.stream().anyMatch(line -> line.contains(","));
        if (commas && lines.stream().allMatch(ONE_NUMBER_WITH_COMMA.asMatchPredicate())) {
            return isOneColumn(rows, input) ? Cells.NONE : ',';
        }
        if (most(lines, line -> line.contains(","))
                && !most(lines, line -> holdsTwoNumbers(line, ",") && hasOnlyNumbers(line))) {
            return ',';
        }
        return most(lines, line -> line.strip().contains(" ")) ? Cells.BLANKS : commas ? ',' : Cells.NONE;
    }

    /** Whether "12,5" is one number or two: the header says, or else the setting. */
    private static boolean isOneColumn(List<Row> rows, Input input) {
        String setting = input.config.get(RecordingKeys.DECIMAL);
        List<Row> above = rows.stream()
                .takeWhile(row -> !ONE_NUMBER_WITH_COMMA.matcher(row.text()).matches())
                .filter(row -> !row.isComment())
                .toList();
        if (!setting.equals("auto") || above.isEmpty()) {
            return setting.equals("comma");
        }
        return !QUOTED.matcher(above.get(above.size() - 1).text())
                .replaceAll("")
                .contains(",");
    }

    private static boolean holdsTwoNumbers(String line, String delimiter) {
        return Arrays.stream(line.split(delimiter, -1))
                .anyMatch(cell -> cell.length() < 1000
                        && TWO_NUMBERS.matcher(cell.strip()).matches());
    }

    private static boolean hasOnlyNumbers(String line) {
        return Arrays.stream(line.strip().split("\\s+", -1))
                .allMatch(word ->
                        DecimalNumbers.isMissing(word) || (DecimalNumbers.isNumber(word) && !word.endsWith(",")));
    }

    private static boolean most(List<String> lines, Predicate<String> test) {
        return !lines.isEmpty() && 2 * lines.stream().filter(test).count() >= lines.size();
    }
}
