package eegedge.recording.table;

import eegedge.recording.input.internal.SideSignals;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The makers whose tables need more than their names to be read. OpenBCI's are in {@link OpenBciLayout}. */
final class Vendors {
    private static final Pattern LABELS = Pattern.compile("labels: ?(COUNTER [\\w ]+)");
    /** An Enobio has 8, 20 or 32 channels, and may have an accelerometer. By the number of columns. */
    private static final Map<Integer, Integer> ENOBIO_CHANNELS = Map.of(10, 8, 13, 8, 22, 20, 25, 20, 34, 32, 37, 32);

    private static final List<Vendor> ALL = List.of(
            new Vendor("Mind Monitor", head -> names(head, "TimeStamp", "RAW_TP9"))
                    .usualRateHz(256)
                    .stampsOnArrival()
                    // The 2014 Muse goes on to 1682.8, and the later ones stop at 1650.
                    .clipsAt(0, 1649.9)
                    .ifSparse("record with Mind Monitor's recording interval set to Constant"),
            new Vendor("Emotiv TestBench", head -> !emotivLabels(head).isEmpty()).names(Vendors::emotivLabels),
            new Vendor("PiEEG", head -> names(head, "time", "chan_1")).usualRateHz(250),
            new Vendor("PiEEG-server", Vendors::isPiEegServer).usualRateHz(250),
            new Vendor("NeuroSky", head -> names(head, "rawEeg", "attention"))
                    .usualRateHz(512)
                    .stampsOnArrival()
                    // NeuroSky's own formula: 1.8 V over 4096 counts, at a gain of 2000.
                    .scaleWarning("NeuroSky's raw values are usually counts; if so, add --set input.uv_per_count=0.22"),
            new Vendor("Unicorn", Vendors::isUnicorn)
                    .names(head -> numbered(SideSignals.UNICORN_CHANNELS, SideSignals.UNICORN_SENSORS))
                    .usualRateHz(250),
            new Vendor("Enobio", Vendors::isEnobio).names(Vendors::enobioNames));

    private static final Vendor ANYONE = new Vendor("table", head -> true);

    private Vendors() {}

    static Vendor of(TableHead head) {
        return ALL.stream().filter(vendor -> vendor.wrote(head)).findFirst().orElse(ANYONE);
    }

    /** Whether a row near the top has all these names. */
    private static boolean names(TableHead head, String... names) {
        return head.top()
                .anyMatch(row -> Arrays.stream(names)
                        .allMatch(name -> row.cells().stream().anyMatch(name::equalsIgnoreCase)));
    }

    /** The names stand in one cell of the first line. Its time stamps are split over two columns, and are not used. */
    private static List<String> emotivLabels(TableHead head) {
        return head.top()
                .map(row -> LABELS.matcher(row.text()))
                .filter(Matcher::find)
                .limit(1)
                .flatMap(match -> Arrays.stream(match.group(1).strip().split(" +")))
                .map(label -> label.replaceFirst("^TIME_?STAMP", "STAMP"))
                .toList();
    }

    private static boolean isPiEegServer(TableHead head) {
        return head.top().anyMatch(row -> row.text().matches("timestamp(,ch\\d+){8}((,ch\\d+){8})?"));
    }

    private static boolean isUnicorn(TableHead head) {
        return isBare(
                        head,
                        17,
                        row -> row.cell(15).matches("\\d+([.,]0*)?")
                                && row.cell(16).matches("[01]([.,]0*)?"))
                && !head.rows()
                        .get(0)
                        .cell(15)
                        .equals(head.rows().get(head.rows().size() - 1).cell(15));
    }

    /** Whole nanovolts, then a marker that is seldom set, then epoch milliseconds. */
    private static boolean isEnobio(TableHead head) {
        int width = head.usualWidth();
        return ENOBIO_CHANNELS.containsKey(width)
                && isBare(
                        head,
                        width,
                        row -> digits(row.cell(0)).length() >= 5
                                && row.cell(width - 2).matches("0([.,]0*)?")
                                && digits(row.cell(width - 1)).matches("1\\d{12}"));
    }

    /** Those of a whole number, however a spreadsheet has dressed it. */
    private static String digits(String cell) {
        return cell.replaceFirst("[.,]00?$", "").replaceAll("\\D", "");
    }

    private static List<String> enobioNames(TableHead head) {
        int channels = ENOBIO_CHANNELS.getOrDefault(head.usualWidth(), 0);
        List<String> others = List.of("Accelerometer X", "Accelerometer Y", "Accelerometer Z", "Marker", "Timestamp");
        return numbered(channels, others.subList(others.size() - (head.usualWidth() - channels), others.size()));
    }

    /** Whether the table has this width and no names, and nearly all of its rows are like this. */
    private static boolean isBare(TableHead head, int width, Predicate<Row> typical) {
        List<Row> rows = TableHead.body(head.rows());
        return head.usualWidth() == width
                && head.top().noneMatch(row -> row.usedWidth() >= width && !DecimalNumbers.isNumber(row.cell(1)))
                && rows.stream().filter(typical).count() > 0.8 * rows.size();
    }

    private static List<String> numbered(int channels, List<String> others) {
        return Stream.concat(IntStream.rangeClosed(1, channels).mapToObj(number -> "ch" + number), others.stream())
                .toList();
    }
}
