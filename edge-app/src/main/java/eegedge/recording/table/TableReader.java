package eegedge.recording.table;

import eegedge.frontend.Flags;
import eegedge.frontend.StreamFormat;
import eegedge.recording.RecordingReader;
import eegedge.recording.Text;
import eegedge.recording.input.Input;
import eegedge.recording.input.internal.FirstValues;
import eegedge.recording.input.internal.RowReader;
import eegedge.recording.input.internal.StatusSignals;
import java.io.IOException;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads any table, a row at a time. */
public final class TableReader extends RowReader {
    private final Input input;
    private final TableLayout layout;
    private final TableChannel[] channels;
    private final TableClock clock;
    private final StreamFormat format;
    private final Cells cells;
    private final TextLines lines;
    private final TableMarkers markers;
    private final StatusSignals status;
    private final FirstValues firstValues;
    private final double[] values;

    private long lastStampMillis = -1;

    public static RecordingReader open(Input input) throws IOException {
        WorkbookLimits.check(input);
        TableHead head = TableHead.read(input);
        TableLayout layout = OpenBciLayout.detect(head, input);
        return new TableReader(input, layout != null ? layout : PlainLayout.detect(head, input), head.delimiter())
                .begin();
    }

    private TableReader(Input input, TableLayout layout, char delimiter) throws IOException {
        super(input);
        this.input = input;
        this.layout = layout;
        List<TableChannel> chosen = TableChannel.choose(layout, input);
        channels = chosen.toArray(TableChannel[]::new);
        clock = new TableClock(layout, delimiter, input);
        format = new StreamFormat(
                layout.vendor.name,
                clock.rateHz,
                chosen.stream().map(TableChannel::channel).toList());
        cells = new Cells(delimiter);
        markers = new TableMarkers(layout, input);
        status = new StatusSignals(layout.signals, format, input);
        firstValues = new FirstValues(input);
        chosen.stream()
                .filter(channel -> !channel.auxiliary())
                .forEach(channel -> firstValues.watch(channel.channel().name(), layout.statedUnit(channel.column())));
        values = new double[channels.length];
        // Where a value is missing, the channel's last one stays.
        counts = chosen.stream()
                .mapToInt(channel -> (int) Math.rint(channel.firstValue() * channel.countsPerUnit()))
                .toArray();
        lines = new TextLines(input);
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
    public double progress() {
        return hasEnded() ? 1 : lines.progress();
    }

    @Override
    public void close() {
        clock.close();
        lines.close();
    }

    @Override
    protected boolean nextSample() throws IOException {
        long emptyRows = 0;
        while (nextRow()) {
            int present = parseRow();
            if (present < 0) {
                break;
            }
            if (present == 0 && layout.isEvent(cells::text)) {
                markers.take(cells, true, clock.indexOfEvent(cells) / clock.rateHz, this::annotate);
                continue;
            }
            if (cells.usedCount() > 0 || !clock.placesRows()) {
                index = clock.indexOf(cells, lines.number);
                markers.take(cells, false, index / clock.rateHz, this::annotate);
            }
            boolean measured = status.isEmpty() || status.next(column -> cells.number(column, layout.numbers));
            if (present > 0 && measured) {
                takeValues();
                return true;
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
        firstValues.finish();
        clock.checkDrift();
        return false;
    }

    private void takeValues() {
        for (int c = 0; c < channels.length; c++) {
            double microvolts = microvolts(c);
            boolean railed =
                    microvolts <= layout.vendor.lowestMicrovolts || microvolts >= layout.vendor.highestMicrovolts;
            flags[c] = status.flags(c) | (Double.isNaN(values[c]) ? Flags.GAP : railed ? Flags.RAILED : 0);
            counts[c] = Double.isNaN(values[c]) ? counts[c] : (int) Math.rint(values[c] * channels[c].countsPerUnit());
        }
        if (firstValues.wantsMore()) {
            firstValues.add(this::microvolts);
        }
    }

    private double microvolts(int channel) {
        return values[channel] * channels[channel].microvoltsPerUnit();
    }

    /** Passes over the header, blank lines and comments. */
    private boolean nextRow() throws IOException {
        while (lines.next()) {
            if (lines.number < layout.firstLine) {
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
        if (!lines.terminated && LastRow.endsCutOff(cells, lines.number, layout)) {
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
}
