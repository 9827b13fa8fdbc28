package eegedge.recording.table;

import eegedge.recording.RecordingKeys;
import eegedge.recording.input.Input;
import eegedge.recording.input.Signal;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The layouts of OpenBCI GUI text, SD-card logs and their conversions, and BrainFlow-RAW. In all, a counter comes
 * first and the EEG next. The channels are named from ch1, as on the board.
 */
final class OpenBciLayout {
    private static final Pattern FIRST_LINE = Pattern.compile("(?i)\\s*\"?%\\s*(OpenBCI|OBCI)");
    private static final Pattern FOOTER = Pattern.compile("\"?%(SamplingFreq|Total time)");
    private static final Pattern CHANNEL_COUNT = Pattern.compile("(?i)Number of channels\\s*=\\s*(\\d{1,6})");
    private static final Pattern HEX_CODE = Pattern.compile("\\p{XDigit}{6}");
    private static final Pattern EPOCH_SECONDS =
            Pattern.compile("\\d([.,'\\p{Z}]?\\d{3}){3}[.,]\\d+|\\d[.,]\\d+[eE]\\+?0*9");
    private static final Pattern FRACTION = Pattern.compile("-.+|\\d+[.,]0*[1-9]\\d*");
    private static final int AUX_COLUMNS = 3;
    /** The Cyton's documented scale, which OpenBCI's own converter uses. */
    private static final double MICROVOLTS_PER_CODE_AT_GAIN_1 = 4.5e6 / ((1 << 23) - 1);

    /** By their number of columns. */
    private static final Map<Integer, Board> BRAINFLOW_BOARDS = Map.of(
            24, new Board("Cyton", 8, 250),
            32, new Board("Cyton and Daisy", 16, 125),
            15, new Board("Ganglion", 4, 200),
            11, new Board("PiEEG", 8, 250));

    private record Board(String name, int channels, double rateHz) {}

    private OpenBciLayout() {}

    /** An SD-card log ends in statistics, and then in whatever the card held before. */
    static boolean startsFooter(String line) {
        return FOOTER.matcher(line).lookingAt();
    }

    /** Null if the file is none of these. */
    static @Nullable TableLayout detect(TableHead head, Input input) {
        List<Row> data = head.rows().stream()
                .filter(row -> !row.isComment() && row.usedWidth() > 1)
                .toList();
        if (data.isEmpty()) {
            return null;
        }
        if (isHexLog(data)) {
            return hexLog(data, input);
        }
        boolean marked = head.rows().stream()
                .takeWhile(row -> row.line() < data.get(0).line())
                .anyMatch(row -> FIRST_LINE.matcher(row.text()).lookingAt());
        if (data.get(0).cells().indexOf("EXG Channel 0") > 1) {
            return null; // The columns were rearranged, so they are found by name, as in any table.
        }
        if (marked || data.get(0).cell(1).equalsIgnoreCase("EXG Channel 0")) {
            return guiText(head, data, input);
        }
        return brainFlow(head, data, input);
    }

    private static boolean isHexLog(List<Row> data) {
        List<Row> first = data.subList(0, Math.min(data.size(), 20));
        long fitting = first.stream()
                .filter(row -> row.cell(0).matches("\\p{XDigit}{2}") && hexCodes(row) >= 8)
                .count();
        return 2 * fitting >= first.size()
                && first.stream().anyMatch(row -> row.text().matches("(?s)0.*|.*[A-F].*"));
    }

    private static int hexCodes(Row row) {
        return (int) row.cells().stream()
                .skip(1)
                .takeWhile(HEX_CODE.asMatchPredicate())
                .count();
    }

    private static TableLayout hexLog(List<Row> data, Input input) {
        int channels = TableHead.commonest(TableHead.sample(data).stream().map(OpenBciLayout::hexCodes), 0);
        int gain = input.config.get(RecordingKeys.GAIN);
        TableLayout layout = board("OpenBCI SD log", Numbers.HEX, data, channels, input);
        layout.mostCells = 1 + channels + AUX_COLUMNS;
        layout.signals.forEach(
                signal -> layout.microvoltsPerUnit.put(signal.position(), MICROVOLTS_PER_CODE_AT_GAIN_1 / gain));
        if (!input.config.isSet(RecordingKeys.GAIN)) {
            input.note("an SD-card log does not state its gain; the Cyton's usual 24 is taken (--set input.gain=N)");
        }
        return layout;
    }

    private static TableLayout guiText(TableHead head, List<Row> rows, Input input) {
        Row names = rows.get(0);
        boolean named = !DecimalNumbers.isNumber(names.cell(0)) && !DecimalNumbers.isNumber(names.cell(1));
        List<Row> data = rows.stream()
                .skip(named ? 1 : 0)
                .dropWhile(row -> row.cells().stream().allMatch(DecimalNumbers::isMissing))
                .toList();
        if (data.isEmpty()) {
            throw input.refuse("it holds no samples, only a header; choose another recording");
        }
        List<Row> above =
                head.rows().stream().takeWhile(row -> row.line() < names.line()).toList();
        boolean converted = above.stream().anyMatch(row -> row.text().contains("%OBCI"));
        int width = TableHead.commonest(TableHead.sample(data).stream().map(Row::usedWidth), 0);
        Numbers numbers = decimals(head, data, input);
        TableLayout columns = new TableLayout(vendor(""), numbers, data);
        int[] epochs =
                IntStream.range(1, width).filter(columns::holdsEpochTimes).toArray();
        int[] clocks =
                IntStream.range(1, width).filter(columns::holdsClockTimes).toArray();
        int beforeTimes = Math.min(epochs.length > 0 ? epochs[0] : width, clocks.length > 0 ? clocks[0] : width) - 1;
        int channels = channelCount(above, named ? names : null, beforeTimes, data.get(0), input);
        if (converted && channels == 4) {
            throw input.refuse(
                    data.get(0).line(),
                    "the row has " + beforeTimes + " values, but a card holds 8 or 16 channels; convert the log again");
        }

        TableLayout layout =
                board(converted ? "OpenBCI SD conversion" : "OpenBCI GUI text", numbers, data, channels, input);
        layout.readTitles(above, input);
        layout.timeColumn = epochs.length > 0 ? epochs[0] : clocks.length > 0 ? clocks[0] : TableLayout.ABSENT;
        // On a card, only some rows carry the accelerometer.
        layout.leastCells = converted ? 1 + channels : width;
        layout.mostCells = converted ? Math.max(width, 1 + channels + AUX_COLUMNS) : width;
        for (int column = 1 + channels; named && column < width; column++) {
            if (names.cell(column).regionMatches(true, 0, "Marker", 0, 6)) {
                layout.markers.put(column, "Marker");
            }
        }
        return layout;
    }

    /** From the header or the names; before GUI 4, from the columns, which are 4, 8 or 16 and up to 5 more. */
    private static int channelCount(List<Row> above, @Nullable Row names, int columns, Row first, Input input) {
        int stated = above.stream()
                .map(row -> CHANNEL_COUNT.matcher(row.text()))
                .filter(Matcher::find)
                .mapToInt(match -> Integer.parseInt(match.group(1)))
                .findFirst()
                .orElse(0);
        if (names != null) {
            int listed = (int) names.cells().stream()
                    .skip(1)
                    .takeWhile(name -> name.matches("(?i)E[EX]G.*"))
                    .count();
            if (listed > 0 && stated > 0 && listed != stated) {
                throw input.refuse(
                        names.line(),
                        listed + " EXG columns are named, but the header says " + stated
                                + " channels; correct the header");
            }
            stated = Math.max(stated, listed);
        }
        if (stated > columns) {
            throw input.refuse(
                    first.line(),
                    "the row has " + columns + " columns of values, but the header says " + stated
                            + " channels; correct the header");
        }
        if (stated > 0) {
            return stated;
        }
        return switch (columns) {
            case 4, 7 -> 4;
            case 8, 9, 10, 11, 13 -> 8;
            case 16, 17, 18, 19, 21 -> 16;
            default ->
                throw input.refuse(
                        first.line(),
                        "it is not clear how many of these " + columns
                                + " columns are EEG; add the line \"%Number of channels = N\" above them");
        };
    }

    /** It has no header. Its last two columns are the time and the marker. */
    private static @Nullable TableLayout brainFlow(TableHead head, List<Row> rows, Input input) {
        int width = TableHead.commonest(TableHead.sample(rows).stream().map(Row::usedWidth), 0);
        List<Row> data =
                rows.stream().dropWhile(row -> 2 * row.usedWidth() < width).toList();
        Row first = data.get(0);
        if (width < 5
                || !EPOCH_SECONDS.matcher(first.cell(width - 2)).matches()
                || !(DecimalNumbers.isNumber(first.cell(0)) || DecimalNumbers.isMissing(first.cell(0)))
                || data.stream()
                        .limit(3)
                        .anyMatch(row -> FRACTION.matcher(row.cell(0)).matches())) {
            return null;
        }
        Board board = BRAINFLOW_BOARDS.get(width);
        if (board == null && input.config.get(RecordingKeys.CHANNELS).isEmpty()) {
            throw input.refuse(
                    first.line(),
                    "these " + width + " columns look like BrainFlow's, but of an unknown board; name the EEG with"
                            + " --channels, where ch1 is the column after the counter");
        }
        TableLayout layout = board(
                board == null ? "BrainFlow" : "BrainFlow " + board.name,
                decimals(head, data, input),
                data,
                board == null ? width - 3 : board.channels,
                input);
        layout.cyton = board != null && board.name.startsWith("Cyton");
        layout.vendor.usualRateHz(board == null ? 0 : board.rateHz);
        layout.timeColumn = width - 2;
        layout.markers.put(width - 1, "Marker");
        layout.leastCells = width;
        layout.mostCells = width;
        return layout;
    }

    private static Numbers decimals(TableHead head, List<Row> data, Input input) {
        return DecimalNumbers.detect(
                data,
                IntStream.range(1, data.get(0).usedWidth())
                        .limit(Input.MOST_CHANNELS)
                        .boxed()
                        .toList(),
                head.delimiter(),
                input);
    }

    private static Vendor vendor(String name) {
        return new Vendor(name, head -> true).stampsOnArrival();
    }

    private static TableLayout board(String name, Numbers numbers, List<Row> data, int channels, Input input) {
        // GUI 5 can write zeros both in place of the names and as the first row.
        int zeroRows = (int) data.stream()
                .limit(Math.min(2, data.size() - 1))
                .takeWhile(row -> IntStream.rangeClosed(1, channels).allMatch(c -> numbers.parse(row.cell(c)) == 0))
                .count();
        if (zeroRows > 0) {
            input.note("the row of zeros on line " + data.get(0).line() + " is not a sample and is left out");
        }
        TableLayout layout = new TableLayout(vendor(name), numbers, data.subList(zeroRows, data.size()));
        for (int column = 1; column <= channels; column++) {
            layout.signals.add(new Signal(column, "EXG Channel " + (column - 1), "ch" + column, true));
        }
        layout.counterColumn = 0;
        layout.leastCells = 1 + channels;
        layout.fromBoard = true;
        layout.cyton = channels == 8 || channels == 16;
        return layout;
    }
}
