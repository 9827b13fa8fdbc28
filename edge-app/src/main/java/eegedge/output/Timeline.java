package eegedge.output;

/** Dates samples. Only the processing thread may call it. */
public interface Timeline {
    /** The UTC time of a sample, by its index at the output rate. */
    long epochMillis(long sample);

    /** The same, as finely as it is known. */
    default long epochNanos(long sample) {
        return epochMillis(sample) * 1_000_000;
    }

    /** Whether the system clock is known to have been set from a time server. */
    boolean synced();

    /** Whether it was so when this sample was dated, which can be seconds before the sample is published. */
    default boolean syncedAt(long sample) {
        return synced();
    }

    /** The timeline of a file: its start and nominal rate. */
    static Timeline nominal(long startEpochMillis, double rateHz) {
        return new Timeline() {
            @Override
            public long epochMillis(long sample) {
                return startEpochMillis + Math.round(sample * 1000.0 / rateHz);
            }

            @Override
            public boolean synced() {
                return false;
            }
        };
    }
}
