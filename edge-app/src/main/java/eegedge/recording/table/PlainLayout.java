package eegedge.recording.table;

import eegedge.frontend.ChannelKind;
import eegedge.recording.Text;
import eegedge.recording.input.Input;
import eegedge.recording.input.Labels;
import eegedge.recording.input.Signal;
import eegedge.recording.input.Unit;
import eegedge.recording.input.internal.ChannelChoice;
import eegedge.recording.input.internal.MarkerSignal;
import eegedge.recording.input.internal.SideSignals;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Works out the columns of a table that a person, a script or a spreadsheet made. */
final class PlainLayout {
    private static final Pattern TIME =
            Pattern.compile("(?i)(.*[^a-z])?(date)?(time|zeit|temps|tiempo)s?(stamps?)?([^a-z].*)?"
                    + "|(t|elapsed|(milli)?sec(ond)?s?|ms|millis)([ _(\\[/]+[a-zµμ]+[)\\]]?)?");
    private static final Pattern COUNTER = Pattern.compile("(?i)(sample|packet|package|frame|row)s?[ _]?"
            + "(index|idx|number|num|nr|no\\.?|count(er)?|id|#)?|index|idx|n|nr|no|#|count(er)?|seq|unnamed: 0");
    private static final Pattern WITH_UNIT =
            Pattern.compile("(.*?\\S) ?(?:[(\\[](?:in )?([^()\\[\\]]+)[)\\]]|(?:[_/ ]|, | in )(\\S{2})|[_/](V))");
    private static final Pattern TITLE_UNIT = Pattern.compile("(?i)\\b(?:units?[\\s\"=:,;]+|in )(\\p{L}+)");
    /** Fewer rows could count up by chance, unless they start from the beginning. */
    private static final int CONVINCING_ROWS = 32;

    private static final double LONGEST_STEP_SECONDS = 0.04;

    private final Input input;
    private final TableTop top;
    private final TableLayout layout;
    private final int columns;

    static TableLayout detect(TableHead head, Input input) {
        return new PlainLayout(head, input).layout;
    }

    private PlainLayout(TableHead head, Input input) {
        this.input = input;
        Vendor vendor = Vendors.of(head);
        top = new TableTop(head, vendor, input);
        columns = Math.max(top.width, top.names == null ? 0 : top.names.usedWidth());
        Lookalikes.refuse(head, top, columns, input);
        Numbers numbers = DecimalNumbers.detect(top.data, top.numericColumns(), head.delimiter(), input);
        layout = new TableLayout(vendor, numbers, withoutLeadingZeros(numbers));
        layout.readTitles(
                top.above.stream().filter(row -> !row.equals(top.names)).toList(), input);
        layout.mostCells = columns;
        for (int column = 0; column < columns; column++) {
            classify(column);
        }
        leaveOutSideSignals();
        List<Row> samples =
                layout.rows.stream().filter(row -> !layout.isEvent(row::cell)).toList();
        layout.rows = samples.isEmpty() ? layout.rows : samples;
    }

    static boolean namesTime(String label) {
        return TIME.matcher(label).matches();
    }

    /** By the others' names or, without any, by what they hold. */
    private void leaveOutSideSignals() {
        List<Signal> offered = List.copyOf(layout.signals);
        layout.signals.clear();
        if (offered.stream()
                .anyMatch(signal -> signal.eeg() && !signal.label().isEmpty() && Labels.saysEeg(signal.name()))) {
            layout.signals.addAll(ChannelChoice.onlyNamedEeg(offered, signal -> false));
            return;
        }
        SideSignals side = new SideSignals(layout.rows.stream()
                .map(row -> IntStream.range(0, columns)
                        .mapToDouble(column -> layout.numbers.parse(row.cell(column)))
                        .toArray())
                .toList());
        layout.signals.addAll(side.judge(
                offered,
                layout.counterColumn != TableLayout.ABSENT,
                signal -> layout.microvoltsPerUnit.containsKey(signal.position())));
        for (Signal signal : layout.signals) {
            if (!signal.eeg() && signal.label().matches("\\d*") && side.holdsMarkers(signal)) {
                layout.markers.put(signal.position(), "Marker");
            }
        }
    }

    private void classify(int column) {
        String label = top.label(column);
        boolean marker = MarkerSignal.isNamed(label);
        if (label.isEmpty() && top.isEmpty(column) && (top.names != null || layout.signals.isEmpty())) {
            return;
        }
        if (!marker && !top.holdsText(column) && !(column >= top.width && top.isEmpty(column))) {
            layout.leastCells = column + 1;
        }
        if (marker) {
            layout.markers.put(column, label);
        } else if (columns > 1 && !Labels.saysEeg(label) && takeAsTiming(column, label)) {
            return;
        }
        Matcher parts = WITH_UNIT.matcher(label);
        Unit own = parts.matches() ? Unit.parse(lastGroup(parts)) : null;
        String name = own != null ? parts.group(1).replaceFirst(",$", "") : Unit.parse(label) != null ? "" : label;
        Unit unit = own != null ? own : unitAbove(column);
        if (unit != null) {
            layout.microvoltsPerUnit.put(column, unit.microvolts);
        }
        boolean eeg = Labels.saysEeg(name)
                || !(marker || Labels.saysOther(name) || top.holdsText(column) || isAxis(name) || hasOtherUnit(column));
        String shown = name.isEmpty() ? "ch" + (layout.signals.size() + 1) : Labels.name(name);
        Signal signal = new Signal(column, label, shown, eeg);
        // "ECG rate (bpm)" and "EOG marker" are not voltages.
        boolean voltage = !marker && !hasOtherUnit(column) && !(parts.matches() && Unit.isOther(lastGroup(parts)));
        layout.signals.add(voltage ? signal : signal.as(ChannelKind.EEG));
    }

    /** The first time column and the first counter are used. Further ones are only left out. */
    private boolean takeAsTiming(int column, String label) {
        double[] values = layout.values(column);
        boolean readable = values.length > 0 || layout.holdsClockTimes(column);
        boolean whole = values.length > 0 && Arrays.stream(values).allMatch(value -> value == Math.rint(value));
        boolean namedTime = namesTime(label) && readable;
        boolean namedCounter = COUNTER.matcher(Labels.name(label)).matches() && whole;
        boolean dated = layout.holdsEpochTimes(column) || layout.holdsClockTimes(column);
        boolean leading = layout.signals.isEmpty() && column < columns - 1;
        boolean convincing = values.length >= CONVINCING_ROWS && !Labels.saysOther(label);
        boolean counts = (leading || namedTime || convincing) && whole && !dated && countsUp(values);
        boolean ticks = leading ? rises(values) : convincing && stepsLikeSeconds(values);
        if (!(namedTime || namedCounter || dated || counts || ticks)) {
            return false;
        }
        String unitBelow = top.units == null ? "" : " " + top.units.cell(column);
        boolean counter = namedCounter || (counts && TimeColumn.labelUnitSeconds(label + unitBelow) == 0);
        if (!namedTime && !namedCounter) {
            input.note("column " + (column + 1) + (label.isEmpty() ? "" : " " + Text.quote(label)) + " is taken as "
                    + (counter ? "a sample counter" : "time") + ", not as EEG");
        }
        if (counter && layout.counterColumn == TableLayout.ABSENT) {
            layout.counterColumn = column;
        } else if (!counter && layout.timeColumn == TableLayout.ABSENT) {
            layout.timeColumn = column;
            layout.timeLabel = label + unitBelow;
        }
        return true;
    }

    private static boolean countsUp(double[] values) {
        double step = values.length > CONVINCING_ROWS && values[1] - values[0] == 2 ? 2 : 1;
        long regular = IntStream.range(1, values.length)
                .filter(i -> values[i] - values[i - 1] == step)
                .count();
        boolean wraps = !rises(values);
        return (values.length >= CONVINCING_ROWS || (values.length >= 4 && (values[0] == 0 || values[0] == 1)))
                && regular >= 0.7 * (values.length - 1)
                && (step == 1 || wraps);
    }

    private static boolean stepsLikeSeconds(double[] values) {
        double mean = (values[values.length - 1] - values[0]) / (values.length - 1);
        return mean < LONGEST_STEP_SECONDS
                && IntStream.range(1, values.length)
                        .allMatch(i -> Math.abs(values[i] - values[i - 1] - mean) < mean / 2);
    }

    /** EEG goes up and down; time only goes up. */
    private static boolean rises(double[] values) {
        long falls = IntStream.range(1, values.length)
                .filter(i -> values[i] < values[i - 1])
                .count();
        long climbs = IntStream.range(1, values.length)
                .filter(i -> values[i] > values[i - 1])
                .count();
        return values.length >= CONVINCING_ROWS
                ? falls <= values.length / 1000 && climbs > values.length / 4
                : values.length >= 4
                        && values[0] == 0
                        && climbs == values.length - 1
                        && values[1] < LONGEST_STEP_SECONDS;
    }

    private @Nullable Unit unitAbove(int column) {
        Unit unit = Unit.parse(top.units == null ? top.label(column) : unitCell(top.units, column));
        for (Row row : top.above) {
            Matcher match = TITLE_UNIT.matcher(row.text());
            while (unit == null && !row.equals(top.names) && match.find()) {
                unit = Unit.parse(match.group(1));
            }
        }
        return unit;
    }

    private boolean hasOtherUnit(int column) {
        String unit = top.units == null ? "" : unitCell(top.units, column);
        return !unit.matches("-*") && Unit.parse(unit) == null;
    }

    private static String unitCell(Row units, int column) {
        return units.cell(column).replaceAll("[()\\[\\]]", "").strip();
    }

    /** X, Y and Z together, beside other columns, are an accelerometer. */
    private boolean isAxis(String name) {
        List<String> axes = List.of("x", "y", "z");
        return axes.contains(name.toLowerCase(Locale.ROOT))
                && columns > 4
                && IntStream.range(0, columns)
                        .mapToObj(column -> top.label(column).toLowerCase(Locale.ROOT))
                        .toList()
                        .containsAll(axes);
    }

    private static String lastGroup(Matcher parts) {
        return parts.group(2) != null ? parts.group(2) : parts.group(3) != null ? parts.group(3) : parts.group(4);
    }

    /** A board's first reading can be zeros. That shows only where the electrodes' offsets then dwarf the signal. */
    private List<Row> withoutLeadingZeros(Numbers numbers) {
        List<Row> rows = top.data;
        List<Integer> numeric = top.numericColumns();
        if (rows.size() < 3
                || numeric.size() < 2
                || numeric.stream().anyMatch(c -> numbers.parse(rows.get(0).cell(c)) != 0)) {
            return rows;
        }
        long offset = numeric.stream()
                .filter(column -> {
                    double second = numbers.parse(rows.get(1).cell(column));
                    double third = numbers.parse(rows.get(2).cell(column));
                    return Math.abs(second) > 1000 && Math.abs(third - second) < Math.abs(second) / 5;
                })
                .count();
        if (2 * offset < numeric.size()) {
            return rows;
        }
        input.note("the row of zeros on line " + rows.get(0).line() + " is not a sample and is left out");
        return rows.subList(1, rows.size());
    }
}
