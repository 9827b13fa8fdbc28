package eegedge.recording.table;

import eegedge.recording.RecordingKeys;
import eegedge.recording.Text;
import eegedge.recording.input.Input;
import eegedge.recording.input.Labels;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Refuses tables that would read without an error, but as something that they are not. */
final class Lookalikes {
    private static final Pattern DECORATED = Pattern.compile("[\\[({]*[-+]?\\d+[.,]\\d+ ?[^\\d\\s]{0,3}");
    /** A table with more columns than this and than rows lies on its side, unless its columns name electrodes. */
    private static final int MOST_USUAL_COLUMNS = 32;

    private Lookalikes() {}

    static void refuse(TableHead head, TableTop top, int columns, Input input) {
        if (top.names == null && head.delimiter() == ',') {
            refuseSplitDecimals(top, columns, input);
        }
        if (!input.config.get(RecordingKeys.CHANNELS).isEmpty()) {
            return;
        }
        boolean electrodes = IntStream.range(0, columns).anyMatch(column -> Labels.saysEeg(top.label(column)));
        if (!electrodes && head.wholeFile() && columns > Math.max(MOST_USUAL_COLUMNS, top.data.size())) {
            throw input.refuse("it has " + columns + " columns but only " + top.data.size()
                    + " rows; a table needs a row for each sample and a column for each channel");
        }
        for (int column = 0; column < columns && !top.data.isEmpty(); column++) {
            if (top.holdsText(column)) {
                refuseText(top, column, input);
            }
        }
    }

    /** Text columns are left out, which would lose a channel written as "[12.5" and mix those listed one by one. */
    private static void refuseText(TableTop top, int column, Input input) {
        Row first = top.data.get(0);
        Row odd = top.data.stream()
                .filter(row -> TableTop.isText(row.cell(column)))
                .filter(row -> DECORATED.matcher(row.cell(column)).matches())
                .findFirst()
                .orElse(null);
        String label = top.label(column);
        if (odd != null && (!Labels.saysOther(label) || PlainLayout.namesTime(label))) {
            throw input.refuse(
                    odd.line(),
                    Text.quote(odd.cell(column)) + " is not a plain number; take brackets and units out of the cells");
        }
        if (label.matches("(?i)channel|electrode|sensor")
                && top.data.stream().anyMatch(row -> !row.cell(column).equals(first.cell(column)))) {
            throw input.refuse(
                    first.line(),
                    "the column " + Text.quote(label) + " gives each row to one channel; a table needs a row for each"
                            + " sample and a column for each channel");
        }
    }

    /** Without names, "-12,05,3,70" may be four whole numbers or two with decimal commas. */
    private static void refuseSplitDecimals(TableTop top, int columns, Input input) {
        List<Row> rows = TableHead.sample(top.data);
        boolean pairs = columns % 2 == 0
                && rows.stream()
                        .allMatch(row -> IntStream.range(0, row.usedWidth())
                                .allMatch(column -> row.cell(column).matches(column % 2 == 0 ? "-?\\d+" : "\\d+")));
        boolean telling = columns == 2
                || rows.stream().flatMap(row -> row.cells().stream()).anyMatch(cell -> cell.matches("-.*|0\\d+"));
        if (pairs && telling && !input.config.get(RecordingKeys.DECIMAL).equals("point")) {
            throw input.refuse(
                    rows.get(0).line(),
                    "the commas in " + Text.quote(rows.get(0).text()) + " could separate columns or mark decimals;"
                            + " add a row of names, or --set input.decimal=point if they separate columns");
        }
    }
}
