package eegedge.hub.store.internal;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Objects;

/** One channel of a summary. Its figures are in the order of {@link Figures}, with NaN for null. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record ChannelSummary(
        String channel,
        String cause,
        double durationSeconds,
        double usableSeconds,
        double[] figures,
        String method,
        long wearNumber,
        String whyNot) {
    static final String COLUMNS =
            "cause, duration_s, usable_s, " + Figures.COLUMNS + ", channel, method, wear_number, why_not";

    /** The row begins with {@link #COLUMNS}. */
    static ChannelSummary of(ResultSet row) throws SQLException {
        double[] figures = new double[3 * Figures.NAMES.size()];
        for (int i = 0; i < figures.length; i++) {
            figures[i] = number(row, 4 + i);
        }
        return new ChannelSummary(
                row.getString("channel"),
                row.getString(1),
                row.getDouble(2),
                number(row, 3),
                figures,
                Objects.requireNonNullElse(row.getString("method"), ""),
                row.getLong("wear_number"),
                Objects.requireNonNullElse(row.getString("why_not"), ""));
    }

    /** A guided rest overlaps its wear, and is measured with the eyes closed, so the two are never mixed. */
    public boolean isRest() {
        return cause.equals("rest");
    }

    public double value(String figure) {
        return figures[3 * Figures.NAMES.indexOf(figure)];
    }

    /** The reason for a null figure, or nothing. */
    public String whyNot(String figure) {
        return whyNot.isEmpty() ? "" : whyNot.split(",", -1)[Figures.NAMES.indexOf(figure)];
    }

    private static double number(ResultSet row, int column) throws SQLException {
        double value = row.getDouble(column);
        return value == 0 && row.wasNull() ? Double.NaN : value;
    }
}
