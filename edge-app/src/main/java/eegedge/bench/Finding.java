package eegedge.bench;

import org.jspecify.annotations.Nullable;

/**
 * One measurement and its verdict.
 *
 * @param channel counted from 0, or {@link #DEVICE}
 * @param cause null if it passed
 * @param detail its circumstances, such as "at 40 Hz"; it may be empty
 */
record Finding(
        Check check,
        int channel,
        double value,
        Limits limits,
        @Nullable Cause cause,
        String detail) {
    static final int DEVICE = -1;

    boolean passed() {
        return cause == null;
    }

    /** Such as "Crosstalk is -40.0 dB (from C3), but must be at most -60.0.". */
    String describe() {
        String measured = Double.isNaN(value)
                ? "could not be measured"
                : check == Check.CHANNEL_ORDER ? "is wrong" : "is " + check.format(value) + " " + check.unit;
        String limit =
                Double.isNaN(value) || check == Check.CHANNEL_ORDER ? "" : ", but must be " + limits.describe(check);
        return check.title + " " + measured + (detail.isEmpty() ? "" : " (" + detail + ")") + limit + ".";
    }
}
