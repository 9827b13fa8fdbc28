package eegedge.recording.table;

import eegedge.error.InputException;
import eegedge.frontend.Flags;
import eegedge.frontend.SampleBlock;
import eegedge.frontend.StreamFormat;
import eegedge.recording.Annotation;
import eegedge.recording.FileErrors;
import eegedge.recording.RecordingReader;
import eegedge.recording.Text;
import eegedge.recording.input.Input;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads any text table, a row at a time. */
public final class TableReader implements RecordingReader {
    private final Input input;
    private final TableLayout layout;
    private final TableChannel[] channels;
    private final TableClock clock;
    private final StreamFormat format;
    private final Cells cells;
    private final TextLines lines;
    private final List<Annotation> annotations = new ArrayList<>();
    private final Map<Integer, String> lastMarkers = new HashMap<>();
    private final double[] values;
    /** The row that was read ahead. Where a value is missing, the channel's last one stays. */
    private final int[] counts;

    private final int[] flags;

    private long index;
    private boolean ended;
    private long lastStampMillis = -1;

    public static RecordingReader open(Input input) throws IOException {
        TableHead head = TableHead.read(input);
        TableLayout layout = OpenBciLayout.detect(head, input);
        return new TableReader(input, layout != null ? layout : PlainLayout.detect(head, input), head.delimiter());
    }

    private TableReader(Input input, TableLayout layout, char delimiter) throws IOException {
        this.input = input;
        this.layout = layout;
        List<TableChannel> chosen = TableChannel.choose(layout, input);
        channels = chosen.toArray(TableChannel[]::new);
        clock = new TableClock(layout, input);
        format = new StreamFormat(
                layout.formatName,
                clock.rateHz,
                chosen.stream().map(TableChannel::channel).toList());
        cells = new Cells(delimiter);
        values = new double[channels.length];
        counts = chosen.stream()
                .mapToInt(channel -> (int) Math.rint(channel.firstValue() * channel.countsPerUnit()))
                .toArray();
        flags = new int[channels.length];
        lines = new TextLines(input);
        try {
            readAhead();
        } catch (InputException e) {
            lines.close();
            throw e;
        }
    }

    @Override
    public StreamFormat format() {
        return format;
    }

    @Override
    public int auxiliaryCount() {
        return (int) Arrays.stream(channels).filter(TableChannel::auxiliary).count();
    }

    @Override
    public @Nullable Instant start() {
        return clock.start;
    }

    @Override
    public boolean read(SampleBlock block) {
        block.firstSample = index;
        block.length = 0;
        while (!ended && index == block.endSample() && block.length < block.capacity()) {
            for (int c = 0; c < counts.length; c++) {
                block.counts[c][block.length] = counts[c];
                block.flags[c][block.length] = flags[c];
            }
            block.length++;
            readAhead();
        }
        return block.length > 0;
    }

    @Override
    public List<Annotation> takeAnnotations() {
        List<Annotation> taken = List.copyOf(annotations);
        annotations.clear();
        return taken;
    }

    @Override
    public double progress() {
        return ended ? 1 : lines.progress();
    }

    @Override
    public void close() {
        lines.close();
    }

    /** Moves to the next row that holds a value. */
    private void readAhead() {
        try {
            long emptyRows = 0;
            while (nextRow()) {
                int present = parseRow();
                if (present < 0) {
                    break;
                }
                if (cells.usedCount() > 0 || !clock.placesRows()) {
                    index = clock.indexOf(cells, lines.number);
                    takeMarkers();
                }
                if (present > 0) {
                    return;
                }
                emptyRows += cells.usedCount() > 0 ? 1 : 0;
                if (cells.usedCount() == 0 && !clock.placesRows()) {
                    input.noteOnce(
                            "empty", "rows of empty cells, such as line " + lines.number + ", count as lost samples");
                }
            }
            if (emptyRows > 0) {
                input.note("the last " + emptyRows + " rows hold no values");
            }
            ended = true;
            clock.checkDrift();
        } catch (IOException e) {
            throw FileErrors.reading(input.path, e);
        }
    }

    /** Passes over the header, blank lines and comments. */
    private boolean nextRow() throws IOException {
        while (lines.next()) {
            if (lines.number < layout.rows.get(0).line()) {
                continue;
            }
            cells.split(lines.bytes, lines.length);
            byte first = lines.length == 0 ? (byte) ' ' : lines.bytes[0];
            if ((first >= '0' && first <= '9') || first == '-') {
                return true;
            }
            String text = lines.text();
            if (layout.fromBoard && OpenBciLayout.startsFooter(text)) {
                return false;
            } else if (layout.fromBoard && text.matches("%(START|STOP) AT.*")) {
                passStamp();
            } else if (text.isBlank() && cells.count() <= 1) {
                if (layout.mostCells == 1) {
                    input.noteOnce(
                            "blank",
                            "blank lines, such as line " + lines.number + ", are skipped; write NaN for a lost sample");
                }
            } else if (!Row.isComment(text)) {
                return true;
            }
        }
        return false;
    }

    /** An SD-card log stamps each stop and start with the board's milliseconds, on the next line. */
    private void passStamp() throws IOException {
        String stamp = lines.next() ? lines.text().strip() : "";
        if (stamp.matches("\\p{XDigit}{8}")) {
            long millis = Long.parseLong(stamp, 16);
            boolean second = lastStampMillis >= 0 && millis >= lastStampMillis;
            clock.pause(second ? (millis - lastStampMillis) / 1000.0 : 2 / clock.rateHz);
            lastStampMillis = second ? -1 : millis;
        } else {
            clock.pause(2 / clock.rateHz);
        }
    }

    /** Returns how many channels have a value, or -1 for a last row that is not a whole sample. */
    private int parseRow() throws IOException {
        if (cells.usedCount() == 0) {
            return 0;
        }
        if (!lines.terminated && endsCutOff()) {
            return leaveOutLastRow(lines.number, "is cut off");
        }
        if (cells.count() < layout.leastCells || cells.usedCount() > layout.mostCells) {
            long line = lines.number;
            int count = cells.count();
            if (count < layout.leastCells && isLastRow()) {
                return leaveOutLastRow(line, "is incomplete");
            }
            throw input.refuse(
                    line,
                    "the row has " + count + " cells where "
                            + (count < layout.leastCells ? layout.leastCells : layout.mostCells)
                            + " are expected; correct or delete it");
        }
        int present = 0;
        for (int c = 0; c < channels.length; c++) {
            values[c] = cells.number(channels[c].column(), layout.numbers);
            if (!Double.isNaN(values[c]) && !(Math.abs(values[c] * channels[c].countsPerUnit()) <= Integer.MAX_VALUE)) {
                if (!channels[c].auxiliary()) {
                    return refuseCell(c);
                }
                input.noteOnce(
                        "auxiliary",
                        "line " + lines.number + " has no usable number in "
                                + format.channel(c).name() + "; such cells count as missing");
                values[c] = Double.NaN;
            }
            present += Double.isNaN(values[c]) || channels[c].auxiliary() ? 0 : 1;
        }
        for (int c = 0; c < channels.length; c++) {
            flags[c] = Double.isNaN(values[c]) ? Flags.GAP : 0;
            counts[c] = Double.isNaN(values[c]) ? counts[c] : (int) Math.rint(values[c] * channels[c].countsPerUnit());
        }
        if (present == 0 && isRemark()) {
            long line = lines.number;
            String text = lines.text();
            if (isLastRow()) {
                return leaveOutLastRow(line, "is a remark");
            }
            throw input.refuse(line, Text.quote(text) + " is not a sample; delete the row");
        }
        lastStampMillis = -1;
        return present;
    }

    private int refuseCell(int channel) throws IOException {
        long line = lines.number;
        String cell = Text.quote(cells.text(channels[channel].column())) + " in "
                + format.channel(channel).name();
        if (Double.isFinite(values[channel])) {
            throw input.refuse(line, cell + " is far too large for EEG; correct or empty the cell, or check --unit");
        }
        if (cells.texts().stream().noneMatch(DecimalNumbers::isNumber)
                && channels.length - auxiliaryCount() > 1
                && isLastRow()) {
            return leaveOutLastRow(line, "is a remark");
        }
        throw input.refuse(line, cell + " is not a number like the others; correct or empty the cell");
    }

    /** A spreadsheet pads a remark with empty cells. */
    private boolean isRemark() {
        String first = cells.text(0);
        return cells.usedCount() == 1
                && !layout.markers.containsKey(0)
                && !(DecimalNumbers.isNumber(first)
                        || DecimalNumbers.isMissing(first)
                        || TimeColumn.isClockTime(first));
    }

    /** Whether the file's last cell is shorter than those above it ever are. */
    private boolean endsCutOff() {
        int column = cells.count() - 1;
        String cell = cells.text(column);
        List<String> others = layout.rows.stream()
                .filter(row -> row.line() < lines.number)
                .map(row -> row.cell(column))
                .filter(other -> !DecimalNumbers.isMissing(other))
                .toList();
        if (others.isEmpty() || layout.markers.containsKey(column) || cell.matches("(?i)[#a-z/]{2,}")) {
            return false;
        }
        int tail = tailLength(cell);
        int usualTail = tailLength(others.get(0));
        boolean fixedTails = others.size() >= 3 && others.stream().allMatch(other -> tailLength(other) == usualTail);
        boolean fractions =
                others.stream().filter(other -> tailLength(other) > 0).count() >= 0.9 * others.size();
        int shortest = others.stream().mapToInt(String::length).min().orElse(0);
        return cell.matches("\"[^\"]*|[-+]?|.*\\d[eE][-+]?")
                || (fixedTails && tail < usualTail)
                || (others.size() >= 10 && tail == 0 && (fractions || cell.length() < shortest));
    }

    /** From the decimal mark on. */
    private static int tailLength(String cell) {
        int mark = Math.max(cell.lastIndexOf('.'), cell.lastIndexOf(','));
        return mark < 0 ? 0 : cell.length() - mark;
    }

    /** Reads on, so the current row is gone afterwards. */
    private boolean isLastRow() throws IOException {
        while (nextRow()) {
            if (cells.usedCount() > 0) {
                return false;
            }
        }
        return true;
    }

    private int leaveOutLastRow(long line, String why) {
        input.note("the last row, on line " + line + ", " + why + " and is left out");
        return -1;
    }

    /** A marker counts where it first appears. 0 is none. */
    private void takeMarkers() {
        for (Map.Entry<Integer, String> marker : layout.markers.entrySet()) {
            double number = cells.number(marker.getKey(), layout.numbers);
            String text = (number == 0 || Double.isNaN(number))
                    ? ""
                    : Double.isFinite(number)
                            ? marker.getValue() + " "
                                    + BigDecimal.valueOf(number)
                                            .stripTrailingZeros()
                                            .toPlainString()
                            : cells.text(marker.getKey());
            if (!text.equals(lastMarkers.put(marker.getKey(), text)) && !text.isEmpty()) {
                annotations.add(new Annotation(index / clock.rateHz, 0, text));
            }
        }
    }
}
