package eegedge.recording.table;

import eegedge.recording.input.Input;
import eegedge.recording.input.Signal;
import eegedge.recording.input.Unit;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What the columns of a table are. {@link PlainLayout} or {@link OpenBciLayout} fills it in. */
final class TableLayout {
    static final int ABSENT = -1;

    final Vendor vendor;
    final Numbers numbers;
    /** The line that the samples, or events before them, start on. */
    final long firstLine;
    /** The rows of samples within the head. */
    List<Row> rows;

    final List<Signal> signals = new ArrayList<>();
    /** By column, where the file states it. */
    final Map<Integer, Double> microvoltsPerUnit = new HashMap<>();
    /** The labels of the columns that hold markers. */
    final Map<Integer, String> markers = new TreeMap<>();

    int counterColumn = ABSENT;
    int timeColumn = ABSENT;
    String timeLabel = "";
    /** A row needs this many cells, and may not fill more than {@link #mostCells}. */
    int leastCells;

    int mostCells;
    /** What the lines above the samples say, or 0. */
    double statedRateHz;

    @Nullable
    Instant statedStart;
    /** From OpenBCI or BrainFlow software. */
    boolean fromBoard;

    boolean cyton;

    TableLayout(Vendor vendor, Numbers numbers, List<Row> rows) {
        this.vendor = vendor;
        this.numbers = numbers;
        this.rows = rows;
        firstLine = rows.get(0).line();
    }

    void readTitles(List<Row> above, Input input) {
        statedRateHz = Titles.rateHz(above, input);
        statedStart = Titles.start(above);
    }

    /** The head's values in a column, leaving out those that are missing or unreadable. */
    double[] values(int column) {
        return rows.stream()
                .mapToDouble(row -> numbers.parse(row.cell(column)))
                .filter(Double::isFinite)
                .toArray();
    }

    /** The unit that the table names for a column, if any. */
    @Nullable
    Unit statedUnit(int column) {
        double microvolts = microvoltsPerUnit.getOrDefault(column, 0.0);
        return Arrays.stream(Unit.values())
                .filter(unit -> unit.microvolts == microvolts)
                .findFirst()
                .orElse(null);
    }

    /** Whether a row with these cells holds a marker and no sample. */
    boolean isEvent(IntFunction<String> cell) {
        return signals.stream()
                        .allMatch(signal ->
                                !signal.eeg() || cell.apply(signal.position()).isEmpty())
                && signals.stream().anyMatch(Signal::eeg)
                && markers.keySet().stream()
                        .mapToDouble(column -> numbers.parse(cell.apply(column)))
                        .anyMatch(code -> code != 0 && !Double.isNaN(code));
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
