package eegedge.report;

import java.util.Locale;

/** One cell of a report's table. */
public record Cell(String text, Style style) {
    /** How a cell looks. A verdict is told by a sign as well as by colour. */
    public enum Style {
        TEXT,
        NUMBER,
        /** A number that stands out in its column. */
        BEST,
        PASS,
        FAIL,
        WARN,
        MUTED
    }

    public static Cell text(String text) {
        return new Cell(text, Style.TEXT);
    }

    /** Aligned right. NaN shows as a dash. */
    public static Cell number(double value, int decimals) {
        if (!Double.isFinite(value)) {
            return new Cell(Double.isNaN(value) ? "–" : value > 0 ? "∞" : "-∞", Style.NUMBER);
        }
        String digits = String.format(Locale.ROOT, "%." + decimals + "f", value);
        return new Cell(digits.replaceFirst("^-(?=[0.]+$)", ""), Style.NUMBER);
    }

    public static Cell verdict(boolean passed) {
        return passed ? new Cell("Pass", Style.PASS) : new Cell("Fail", Style.FAIL);
    }

    public Cell styled(Style newStyle) {
        return new Cell(text, newStyle);
    }
}
