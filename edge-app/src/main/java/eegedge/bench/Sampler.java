package eegedge.bench;

import eegedge.error.DeviceException;
import eegedge.frontend.FrontEnd;
import eegedge.frontend.InputMode;
import eegedge.frontend.MonotonicClock;
import eegedge.frontend.StreamFormat;
import eegedge.os.RealTime;
import java.util.function.BooleanSupplier;

/** Takes stretches of signal from an open front end, and keeps count of what they lacked. */
public final class Sampler {
    private static final long SILENCE_NANOS = 3_000_000_000L;
    private static final double SETTLING_SECONDS = 0.3;

    private final FrontEnd frontEnd;
    private final StreamFormat format;
    private final BooleanSupplier interrupted;
    private final int priority;
    private boolean priorityRefused;
    private long samplesDue;
    private long samplesLost;

    public Sampler(FrontEnd frontEnd, StreamFormat format, BooleanSupplier interrupted) {
        this(frontEnd, format, interrupted, 0);
    }

    /** Real hardware is read at this real-time priority, as the service reads it. 0 asks for none. */
    public Sampler(FrontEnd frontEnd, StreamFormat format, BooleanSupplier interrupted, int priority) {
        this.priority = frontEnd.clock() == MonotonicClock.SYSTEM ? priority : 0;
        this.frontEnd = frontEnd;
        this.format = format;
        this.interrupted = interrupted;
    }

    /** Starts a fresh run, so that nothing from before a change of the set-up is still on its way. */
    public Capture take(InputMode mode, double seconds) {
        Capture capture = new Capture(format, format.samplesIn(SETTLING_SECONDS), format.samplesIn(seconds));
        boolean realTime = priority > 0 && RealTime.request(priority);
        priorityRefused = priority > 0 && !realTime;
        try {
            fill(capture, mode);
        } finally {
            if (realTime) {
                RealTime.release();
            }
        }
        samplesDue += capture.length();
        samplesLost += capture.lostSamples();
        return capture;
    }

    /** Whether the latest stretch was read without the priority that was asked for. */
    public boolean priorityRefused() {
        return priorityRefused;
    }

    private void fill(Capture capture, InputMode mode) {
        frontEnd.start(mode);
        long heardNanos = frontEnd.clock().nanos();
        while (!capture.full()) {
            if (interrupted.getAsBoolean()) {
                throw new DeviceException("the measurement was interrupted; run it again");
            }
            int count = frontEnd.read(capture);
            long nowNanos = frontEnd.clock().nanos();
            if (count > 0) {
                heardNanos = nowNanos;
            } else if (count == FrontEnd.END || nowNanos - heardNanos > SILENCE_NANOS) {
                throw new DeviceException("the front end answers but sends no samples; charge its battery and, on an"
                        + " SPI board, check the DRDY wire and ads1299.drdy_pin");
            }
        }
    }

    double lostPercent() {
        return 100.0 * samplesLost / samplesDue;
    }
}
