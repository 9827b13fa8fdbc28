package eegedge.recording.table;

import eegedge.recording.input.Input;
import eegedge.recording.input.Signal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the columns of a table are. {@link PlainLayout} or {@link OpenBciLayout} fills it in. */
final class TableLayout {
    static final int ABSENT = -1;

    private static final Pattern RATE =
            Pattern.compile("(?i)(?<![a-z])(?:sampl(?:e|ing)[ _]?(?:rate|freq(?:uency)?)|srate|sfreq|fs)"
                    + "[ _(\\[]*(k?hz)?[\\s)\\]\"=:,;]*(\\d{1,6}(?:[.,]\\d{1,9})?) ?(k?hz)?");

    final String formatName;
    final Numbers numbers;
    /** The rows of samples within the head. */
    final List<Row> rows;

    final List<Signal> signals = new ArrayList<>();
    /** By column, where the file states it. */
    final Map<Integer, Double> microvoltsPerUnit = new HashMap<>();
    /** The labels of the columns that hold markers. */
    final Map<Integer, String> markers = new HashMap<>();

    int counterColumn = ABSENT;
    int timeColumn = ABSENT;
    String timeLabel = "";
    /** A row needs this many cells, and may not fill more than {@link #mostCells}. */
    int leastCells;

    int mostCells;
    /** What the lines above the samples say, or 0. */
    double statedRateHz;
    /** What the board that this layout belongs to usually runs at, or 0. */
    double boardRateHz;
    /** From OpenBCI or BrainFlow software, which stamps samples as they arrive. */
    boolean fromBoard;

    boolean cyton;

    TableLayout(String formatName, Numbers numbers, List<Row> rows) {
        this.formatName = formatName;
        this.numbers = numbers;
        this.rows = rows;
    }

    /** Looks in the lines above the samples for one such as "Sample Rate = 250 Hz". */
    void findStatedRate(List<Row> above, Input input) {
        for (Row row : above) {
            Matcher match = RATE.matcher(row.text());
            if (match.find()) {
                boolean kilo = "khz".equalsIgnoreCase(match.group(1)) || "khz".equalsIgnoreCase(match.group(3));
                if (!kilo && match.group(2).matches("\\d\\d?[.,]\\d{3}|\\d+,\\d{3}")) {
                    input.note("the rate on line " + row.line() + " can be read in two ways, so it is not used");
                } else {
                    statedRateHz = Double.parseDouble(match.group(2).replace(',', '.')) * (kilo ? 1000 : 1);
                }
            }
        }
    }

    /** The head's values in a column, leaving out those that are missing or unreadable. */
    double[] values(int column) {
        return rows.stream()
                .mapToDouble(row -> numbers.parse(row.cell(column)))
                .filter(Double::isFinite)
                .toArray();
    }

    boolean holdsEpochTimes(int column) {
        return most(column, cell -> TimeColumn.epochUnitSeconds(numbers.parse(cell)) > 0);
    }

    boolean holdsClockTimes(int column) {
        return most(column, TimeColumn::isClockTime);
    }

    private boolean most(int column, Predicate<String> test) {
        List<Row> first = rows.subList(0, Math.min(rows.size(), 9));
        return 2 * first.stream().filter(row -> test.test(row.cell(column))).count() > first.size();
    }
}
