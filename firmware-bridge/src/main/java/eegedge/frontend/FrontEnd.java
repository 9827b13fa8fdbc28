package eegedge.frontend;

import eegedge.error.DeviceException;
import java.util.Map;

/**
 * A source of samples, used by one thread at a time. Failures are {@link DeviceException}s.
 *
 * <p>Within a run, a front end counts its own losses. The time between runs (a recovery, a change of mode) is
 * counted by its caller, from the timestamps.
 */
public interface FrontEnd extends AutoCloseable {
    /** What {@link #read} returns when a recording has ended. */
    int END = -1;

    /** Finds the hardware and sets it up, without starting it. It may be called again after {@link #close}. */
    StreamFormat open();

    /** Starts a run of samples in this mode, ending any run before it. */
    void start(InputMode mode);

    /**
     * Waits up to about 100 ms and hands over what has come. Throws if the hardware returns garbage or has lost
     * its settings; silence is for the caller to judge.
     *
     * @return the number of samples that came or were handed over, possibly 0, or {@link #END}
     */
    int read(SampleSink sink);

    /** Stops the hardware and lets go of it. It never throws, and may be called twice. */
    @Override
    void close();

    /** The clock of the timestamps. Any but the system's means that the source can wait for a slow reader. */
    default MonotonicClock clock() {
        return MonotonicClock.SYSTEM;
    }

    /** Whether {@link #start} takes other modes than {@link InputMode#ELECTRODES}. */
    default boolean switchesInputs() {
        return true;
    }

    /** The resistance between each electrode and the chip, which an impedance measurement subtracts. */
    default double seriesOhms() {
        return 0;
    }

    /** Fault counts since construction, by name, for the health message. Any thread may call it. */
    default Map<String, Long> counters() {
        return Map.of();
    }
}
