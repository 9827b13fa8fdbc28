package eegedge.recording.table;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a table's times as seconds. They are numbers in some unit, or times of day with or without a date. */
final class TimeColumn {
    private static final Pattern CLOCK = Pattern.compile("(?:(\\d{4})[-/](\\d\\d?)[-/](\\d\\d?)[ T]|[\\d./-]{6,10},? )?"
            + "(?:(\\d\\d?):)?(\\d\\d?):(\\d\\d(?:[.,]\\d{1,12})?)(?: ?([AP]M))? ?(Z|UTC|[-+]\\d\\d:?\\d\\d)?");
    private static final Pattern UNIT =
            Pattern.compile("(?<![a-zµμ])(?:(m|milli|u|µ|μ|micro|n|nano)?(?:s|secs?|seconds?)|(min|minutes))(?![a-z])");
    private static final Pattern FRACTION = Pattern.compile("[.,](\\d+)\\D*(?:[-+]\\d\\d:?\\d\\d)?$");
    private static final double DAY_SECONDS = 86_400;

    final int column;

    private final Numbers numbers;
    private final boolean clock;
    private final double unitSeconds;

    /** The unit counts for numbers only. */
    TimeColumn(TableLayout layout, double unitSeconds) {
        column = layout.timeColumn;
        numbers = layout.numbers;
        clock = layout.holdsClockTimes(column);
        this.unitSeconds = clock ? 1 : unitSeconds;
    }

    static boolean isClockTime(String cell) {
        return CLOCK.matcher(cell.strip()).matches();
    }

    /** The unit in which this value is a time between 1995 and 2096, or 0. */
    static double epochUnitSeconds(double value) {
        for (double unit : new double[] {1, 1e-3, 1e-6, 1e-9}) {
            if (value * unit > 8e8 && value * unit < 4e9) {
                return unit;
            }
        }
        return 0;
    }

    /** The unit in a label such as time_s or "Time (ms)", or 0. */
    static double labelUnitSeconds(String label) {
        Matcher match = UNIT.matcher(label.toLowerCase(Locale.ROOT));
        if (!match.find()) {
            return 0;
        }
        if (match.group(1) == null) {
            return match.group(2) == null ? 1 : 60;
        }
        return match.group(1).matches("m|milli") ? 1e-3 : match.group(1).startsWith("n") ? 1e-9 : 1e-6;
    }

    /** NaN where the cell is empty, and infinite where it cannot be read. */
    double seconds(Cells cells) {
        return clock ? clockSeconds(cells.text(column)) : cells.number(column, numbers) * unitSeconds;
    }

    double seconds(Row row) {
        return clock ? clockSeconds(row.cell(column)) : numbers.parse(row.cell(column)) * unitSeconds;
    }

    /** The time from one row to the next, which may be past midnight. */
    double between(double earlier, double later) {
        double elapsed = later - earlier;
        return (clock && earlier < DAY_SECONDS && elapsed < -DAY_SECONDS / 2) ? elapsed + DAY_SECONDS : elapsed;
    }

    /** The last decimal place that this row shows. */
    double resolutionSeconds(Row row) {
        Matcher fraction = FRACTION.matcher(row.cell(column));
        int decimals = row.cell(column).matches(".*\\d[eE].*")
                ? 9
                : fraction.find() ? fraction.group(1).length() : 0;
        return Math.max(Math.pow(10, -decimals) * unitSeconds, 1e-9 + 2 * Math.ulp(seconds(row)));
    }

    /** The moment, if these seconds count from 1970. */
    static @Nullable Instant instant(double seconds) {
        return epochUnitSeconds(seconds) == 1 ? Instant.EPOCH.plusNanos(Math.round(seconds * 1e6) * 1000) : null;
    }

    static double clockSeconds(String cell) {
        Matcher match = CLOCK.matcher(cell.strip());
        if (!match.matches()) {
            return DecimalNumbers.isMissing(cell) ? Double.NaN : Numbers.INVALID;
        }
        int hour = match.group(4) == null ? 0 : Integer.parseInt(match.group(4));
        hour = match.group(7) == null ? hour : hour % 12 + (match.group(7).equals("PM") ? 12 : 0);
        double seconds = hour * 3600.0
                + Integer.parseInt(match.group(5)) * 60.0
                + Double.parseDouble(match.group(6).replace(',', '.'));
        if (match.group(1) == null) {
            return seconds; // Any other date could be day or month first, and is not needed for the rate.
        }
        try {
            String zone = (match.group(8) == null || match.group(8).equals("UTC")) ? "Z" : match.group(8);
            LocalDate date = LocalDate.of(
                    Integer.parseInt(match.group(1)),
                    Integer.parseInt(match.group(2)),
                    Integer.parseInt(match.group(3)));
            return seconds + (double) date.atStartOfDay().toEpochSecond(ZoneOffset.of(zone));
        } catch (DateTimeException e) {
            return Numbers.INVALID;
        }
    }
}
