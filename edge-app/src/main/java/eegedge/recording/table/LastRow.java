package eegedge.recording.table;

import java.util.List;

/** Tells whether a file that does not end its last line was cut off within a number. */
final class LastRow {
    private LastRow() {}

    /** Whether the file's last cell is shorter than those above it ever are. */
    static boolean endsCutOff(Cells cells, long line, TableLayout layout) {
        int column = cells.count() - 1;
        String cell = cells.text(column);
        List<String> others = layout.rows.stream()
                .filter(row -> row.line() < line)
                .map(row -> row.cell(column))
                .filter(other -> !DecimalNumbers.isMissing(other))
                .toList();
        // A reading that comes only now and then leaves most rows ending in an empty cell.
        boolean usuallyEmpty =
                cell.isEmpty() && 2 * others.size() < layout.rows.size() - 1 && cells.count() == layout.mostCells;
        if (others.isEmpty() || usuallyEmpty || layout.markers.containsKey(column) || cell.matches("(?i)[#a-z/]{2,}")) {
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
}
