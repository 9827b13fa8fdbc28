package eegedge.recording.table;

import eegedge.recording.Text;
import eegedge.recording.input.Input;
import eegedge.recording.input.Labels;
import eegedge.recording.input.Unit;
import eegedge.recording.input.internal.MarkerSignal;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Divides the top of a plain table into titles, the row of names, a row of units and the samples. */
final class TableTop {
    private static final int MOST_COLUMNS = 1024;
    private static final Pattern BROKEN_NUMBER = Pattern.compile("(?i)[-+]?(\\d+[.,]\\S*|inf(inity)?)|#\\S+[!?]");

    final List<Row> above;
    final List<Row> data;
    /** The most cells that the samples usually fill. */
    final int width;

    final @Nullable Row names;

    @Nullable
    Row units;

    private final Input input;
    private final List<Row> body;
    private final List<Integer> numeric;

    TableTop(TableHead head, Vendor vendor, Input input) {
        this.input = input;
        body = TableHead.body(head.rows());
        int cells = TableHead.commonest(body.stream().map(row -> row.cells().size()), 0);
        if (cells > MOST_COLUMNS) {
            throw input.refuse(
                    body.get(0).line(),
                    cells + " columns are far over the limit of " + Input.MOST_CHANNELS
                            + " channels; a table needs a row for each sample and a column for each channel");
        }
        width = body.stream()
                .mapToInt(Row::usedWidth)
                .filter(used -> used <= cells)
                .max()
                .orElse(0);
        numeric = IntStream.range(0, width)
                .filter(column -> numbersIn(column) > textsIn(column))
                .boxed()
                .toList();
        int first = (int) head.rows().stream().takeWhile(row -> !isData(row)).count();
        if (first == head.rows().size()) {
            throw input.refuse("there is no EEG in it: it is neither EDF, BDF nor a table with rows of numbers;"
                    + " export the recording as one of those");
        }
        boolean numbered = isRowOfColumnNumbers(head.rows(), first);
        first += numbered ? 1 : 0;
        while (first > 1 && isEvent(head.rows(), first - 1)) {
            first--;
        }
        above = head.rows().subList(0, first);
        data = head.rows().stream().skip(first).filter(row -> !row.isComment()).toList();
        if (vendor.names != null) {
            above.stream().filter(row -> row.usedWidth() == width).forEach(row -> refuseBrokenSample(row, false));
        }
        names = vendor.names != null
                ? new Row(0, "", vendor.names.apply(head))
                : numbered ? above.get(first - 1) : findNames();
    }

    List<Integer> numericColumns() {
        return numeric;
    }

    boolean holdsText(int column) {
        return textsIn(column) > 0 && !numeric.contains(column);
    }

    boolean isEmpty(int column) {
        return data.stream().allMatch(row -> row.cell(column).isBlank());
    }

    /** Empty if the column has none. */
    String label(int column) {
        String cell = names == null ? "" : names.cell(column);
        boolean marked = column == 0 && names != null && names.isComment() && !cell.equals("#");
        return Text.tidy(CsvWriter.unguarded(marked ? cell.replaceFirst("^[#%]", "") : cell))
                .replace('（', '(')
                .replace('）', ')');
    }

    private long numbersIn(int column) {
        return body.stream()
                .filter(row -> DecimalNumbers.isNumber(row.cell(column)))
                .count();
    }

    private long textsIn(int column) {
        return body.stream().filter(row -> isText(row.cell(column))).count();
    }

    static boolean isText(String cell) {
        return !DecimalNumbers.isNumber(cell) && !DecimalNumbers.isMissing(cell);
    }

    private boolean isData(Row row) {
        return !row.isComment()
                && numeric.stream().noneMatch(column -> isText(row.cell(column)))
                && numeric.stream().anyMatch(column -> !row.cell(column).matches("[-\\s]*"))
                && (row.cells().size() >= width || row.cells().stream().noneMatch(TableTop::isText));
    }

    /** Whether a row has something under a marker's name, and no more than a time where the samples have numbers. */
    private boolean isEvent(List<Row> rows, int at) {
        Row row = rows.get(at);
        return numeric.stream().filter(column -> !row.cell(column).isEmpty()).count() <= 1
                && rows.subList(0, at).stream()
                        .filter(other -> numeric.stream().allMatch(column -> isText(other.cell(column))))
                        .anyMatch(other -> IntStream.range(0, row.usedWidth())
                                .anyMatch(column -> MarkerSignal.isNamed(other.cell(column))
                                        && !row.cell(column).isEmpty()));
    }

    /** As pandas writes for unnamed columns: 0,1,2 above rows that do not count on like that. */
    private boolean isRowOfColumnNumbers(List<Row> rows, int at) {
        if (rows.size() < at + 3 || rows.stream().limit(at).anyMatch(row -> !row.isComment() && row.usedWidth() > 1)) {
            return false;
        }
        List<String> cells = rows.get(at).cells().stream()
                .dropWhile(String::isEmpty)
                .takeWhile(cell -> !cell.isEmpty())
                .toList();
        int from = cells.indexOf("0") == 0 ? 0 : 1;
        boolean counts =
                IntStream.range(0, cells.size()).allMatch(i -> cells.get(i).equals(String.valueOf(from + i)));
        boolean fractions = rows.get(at + 1).cells().stream().anyMatch(cell -> cell.matches(".*[.,].*"));
        return counts && cells.size() >= Math.max(2, width - 1) && (fractions || cells.size() >= 8);
    }

    /** The nearest row above the samples that is not a comment, a title or the units. */
    private @Nullable Row findNames() {
        for (int i = above.size() - 1; i >= 0; i--) {
            Row row = withoutCommentMark(above.get(i));
            boolean title = (width > 1 && row.usedWidth() == 1) || row.text().matches("[-=_\\s,;|\"]*");
            if (title
                    || (row.isComment()
                            && (row.usedWidth() != width || row.text().matches("(?s).*[=:].*")))) {
                continue;
            }
            refuseBrokenSample(
                    row, width == 1 && i > 0 && Labels.saysEeg(above.get(i - 1).cell(0)));
            if (units == null && i > 0 && isRowOfUnits(row)) {
                units = row;
            } else if (row.cells().size() < width) {
                throw input.refuse(
                        row.line(),
                        "it names " + row.cells().size() + " columns, but line "
                                + data.get(0).line() + " has " + width
                                + "; name each column, and use semicolons between numbers with decimal commas");
            } else {
                return row;
            }
        }
        return null;
    }

    /** With spaces between cells, the mark of "# a b" is a cell of its own. */
    private Row withoutCommentMark(Row row) {
        return (row.cell(0).matches("[#%]") && row.usedWidth() == width + 1)
                ? new Row(
                        row.line(),
                        row.text(),
                        row.cells().subList(1, row.cells().size()))
                : row;
    }

    /** A first sample with a typing error must not pass for the names. */
    private void refuseBrokenSample(Row row, boolean belowName) {
        List<String> cells = numeric.stream().map(row::cell).toList();
        boolean values = cells.stream().anyMatch(cell -> DecimalNumbers.isNumber(cell) && !cell.matches("\\d{1,3}"));
        boolean mistyped =
                cells.stream().allMatch(BROKEN_NUMBER.asMatchPredicate()) || (belowName && !isRowOfUnits(row));
        if ((values || mistyped) && !row.isComment()) {
            String text = cells.stream().filter(TableTop::isText).findFirst().orElse(row.text());
            throw input.refuse(
                    row.line(),
                    Text.quote(text) + " stands among numbers, so the row is neither names nor a sample;"
                            + " correct it, or put a row of names below it");
        }
    }

    private static boolean isRowOfUnits(Row row) {
        List<String> words = row.cells().stream()
                .map(cell -> cell.replaceAll("[()\\[\\]]", "").strip())
                .filter(word -> !word.matches("-*"))
                .toList();
        long voltages = words.stream().filter(word -> Unit.parse(word) != null).count();
        long known = voltages + words.stream().filter(Unit::isOther).count();
        return known == words.size() || (voltages > 0 && 2 * known >= words.size());
    }
}
