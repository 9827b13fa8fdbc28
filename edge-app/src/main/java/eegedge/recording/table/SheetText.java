package eegedge.recording.table;

import eegedge.config.internal.Decimals;
import eegedge.error.InputException;
import eegedge.recording.FileErrors;
import eegedge.recording.RecordingKeys;
import eegedge.recording.Text;
import eegedge.recording.input.Input;
import java.io.IOException;
import java.io.Reader;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Streams a sheet of an .xlsx workbook as text with tabs, a line for each row, so that it reads as any table does. */
final class SheetText extends Reader {
    /** A sheet with this many rows of numbers near its top holds samples, and not a few remarks. */
    private static final int CONVINCING_ROWS = 32;

    private static final int ROWS_SEARCHED = 200;
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\\\.|\\[(?![hms]+])[^]]*]");
    private static final Pattern TIME_FORMAT = Pattern.compile("(?i)[hs]|yy");
    /** The built-in formats of dates and times, from ECMA-376 part 1, 18.8.30. */
    private static final Set<Integer> TIME_FORMAT_IDS = Set.of(14, 15, 16, 17, 18, 19, 20, 21, 22, 45, 46, 47);

    private static final DateTimeFormatter DATE_AND_TIME =
            DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss.SSS", Locale.ROOT);
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("HH:mm:ss.SSS", Locale.ROOT);

    private final Input input;
    private final ReadableWorkbook workbook;
    private final Iterator<Row> rows;
    private final Map<String, Boolean> timeFormats = new HashMap<>();
    private final StringBuilder line = new StringBuilder();
    private @Nullable Row ahead;
    private int lineNumber;
    private int position;
    private int width;

    SheetText(Input input) {
        this.input = input;
        workbook = guarded(() -> new ReadableWorkbook(input.path.toFile(), new ReadingOptions(true, false)));
        try {
            rows = guarded(() -> choose().openStream().iterator());
        } catch (InputException e) {
            close();
            throw e;
        }
    }

    @Override
    public int read(char[] into, int offset, int length) {
        if (position == line.length() && !guarded(this::nextLine)) {
            return -1;
        }
        int count = Math.min(length, line.length() - position);
        line.getChars(position, position + count, into, offset);
        position += count;
        return count;
    }

    @Override
    public void close() {
        FileErrors.discard(workbook);
    }

    private Sheet choose() throws IOException {
        List<Sheet> sheets = workbook.getSheets().toList();
        String names = Text.list(
                sheets.stream().map(sheet -> Text.quote(sheet.getName())).toList());
        String wanted = input.config.get(RecordingKeys.SHEET);
        if (!wanted.isEmpty()) {
            return sheets.stream()
                    .filter(sheet -> sheet.getName().equalsIgnoreCase(wanted))
                    .findFirst()
                    .orElseThrow(() -> input.refuse("it has no sheet " + Text.quote(wanted) + ", only " + names));
        }
        Sheet best = workbook.getFirstSheet();
        long most = 0;
        for (int i = 0; sheets.size() > 1 && i < sheets.size() && most < CONVINCING_ROWS; i++) {
            long count = sheets.get(i).getVisibility() == SheetVisibility.VISIBLE ? rowsOfNumbers(sheets.get(i)) : 0;
            best = count > most ? sheets.get(i) : best;
            most = Math.max(most, count);
        }
        if (sheets.size() > 1) {
            input.noteOnce(
                    "sheet",
                    "of the sheets " + names + ", " + Text.quote(best.getName())
                            + " is read (--set input.sheet=NAME chooses)");
        }
        return best;
    }

    private static long rowsOfNumbers(Sheet sheet) throws IOException {
        try (Stream<Row> top = sheet.openStream()) {
            return top.limit(ROWS_SEARCHED)
                    .filter(row -> row.stream().anyMatch(cell -> cell != null && cell.getValue() instanceof BigDecimal))
                    .count();
        }
    }

    /** A sheet stores neither empty rows nor the empty cells that end a row, so they are put back. */
    private boolean nextLine() {
        if (ahead == null && !rows.hasNext()) {
            return false;
        }
        Row row = ahead == null ? rows.next() : ahead;
        ahead = row.getRowNum() > ++lineNumber ? row : null;
        width = Math.max(width, row.getCellCount());
        line.setLength(0);
        position = 0;
        for (int column = 0; column < width; column++) {
            line.append(column == 0 ? "" : "\t");
            line.append(ahead == null && row.hasCell(column) ? text(row.getCell(column)) : "");
        }
        line.append('\n');
        return true;
    }

    private String text(Cell cell) {
        if (cell.getValue() instanceof BigDecimal number) {
            double value = number.doubleValue();
            if (value >= 0 && isTime(cell)) {
                LocalDateTime epoch =
                        (workbook.isDate1904() ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30)).atStartOfDay();
                return (value < 1 ? TIME : DATE_AND_TIME)
                        .format(epoch.plus(Duration.ofMillis(Math.round(value * 86_400_000))));
            }
            // Excel stores 17 digits, of which the last are noise.
            return Decimals.plain(value);
        }
        if (cell.getValue() instanceof Boolean truth) {
            return truth ? "1" : "0";
        }
        if (cell.getType() == CellType.FORMULA && cell.getValue() == null) {
            return "\"a formula that was saved without its result\"";
        }
        String text = Text.tidy(Objects.toString(cell.getValue(), ""));
        return text.isEmpty() ? "" : '"' + text.replace("\"", "\"\"") + '"';
    }

    private boolean isTime(Cell cell) {
        return TIME_FORMAT_IDS.contains(Objects.requireNonNullElse(cell.getDataFormatId(), 0))
                || timeFormats.computeIfAbsent(
                        Objects.toString(cell.getDataFormatString(), ""),
                        format -> !format.equalsIgnoreCase("Standard")
                                && TIME_FORMAT
                                        .matcher(LITERALS.matcher(format).replaceAll(""))
                                        .find());
    }

    /** The library reports damage with any kind of exception. */
    private <T> T guarded(Callable<T> reading) {
        try {
            return reading.call();
        } catch (InputException e) {
            throw e;
        } catch (Exception e) {
            throw unsound(input, e);
        }
    }

    static InputException unsound(Input input, Exception cause) {
        return input.refuse("it is a ZIP archive but no sound .xlsx workbook ("
                + Text.quote(String.valueOf(cause.getMessage()))
                + "); save the sheet as .xlsx or CSV, or unpack the archive");
    }
}
