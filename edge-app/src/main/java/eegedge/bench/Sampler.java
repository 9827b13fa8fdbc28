package eegedge.bench;

import eegedge.error.DeviceException;
import eegedge.frontend.FrontEnd;
import eegedge.frontend.InputMode;
import eegedge.frontend.StreamFormat;
import java.util.function.BooleanSupplier;

/** Takes stretches of signal from an open front end, and keeps count of what they lacked. */
public final class Sampler {
    private static final long SILENCE_NANOS = 3_000_000_000L;
    private static final double SETTLING_SECONDS = 0.3;

    private final FrontEnd frontEnd;
    private final StreamFormat format;
    private final BooleanSupplier interrupted;
    private long samplesDue;
    private long samplesLost;

    public Sampler(FrontEnd frontEnd, StreamFormat format, BooleanSupplier interrupted) {
        this.frontEnd = frontEnd;
        this.format = format;
        this.interrupted = interrupted;
    }

    /** Starts a fresh run, so that nothing from before a change of the set-up is still on its way. */
    public Capture take(InputMode mode, double seconds) {
        Capture capture = new Capture(format, format.samplesIn(SETTLING_SECONDS), format.samplesIn(seconds));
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
        samplesDue += capture.length();
        samplesLost += capture.lostSamples();
        return capture;
    }

    double lostPercent() {
        return 100.0 * samplesLost / samplesDue;
    }
}
