package eegedge.sim;

/** What an emulated board's electrodes pick up. The thread that reads the board calls it. */
@FunctionalInterface
public interface InputSignal {
    /**
     * Fills in the voltage of each electrode against its reference.
     *
     * @param seconds the time since the board's first conversion
     */
    void fill(double seconds, double[] microvolts);

    /**
     * Whether the signal is already what a converter would give, as a recording is. It is then read once for each
     * conversion. Any other is read many times, and passes through the chip's decimation filter.
     */
    default boolean isSampled() {
        return false;
    }
}
