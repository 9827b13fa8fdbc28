package eegedge.bench;

import eegedge.cyton.CytonFrontEnd;
import eegedge.frontend.StreamFormat;
import java.util.Map;
import java.util.Objects;

/** What a sound ADS1299 does, after TI's SBAS499C. */
public final class Datasheet {
    /** The internal oscillator's error over the whole range of temperature. */
    public static final double OSCILLATOR_PERCENT = 2.5;

    static final double TEST_SIGNAL_MICROVOLTS = 1875;
    /** At the nominal clock, which also times the samples. */
    static final double TEST_SIGNAL_SECONDS = 1.024;

    private static final double SLOWEST_RATE_HZ = 250;
    private static final Map<Integer, Double> NOISE_MICROVOLTS_BY_GAIN =
            Map.of(1, 1.08, 2, 0.57, 4, 0.31, 6, 0.23, 8, 0.20, 12, 0.16, 24, 0.14);

    private Datasheet() {}

    /** Typical, rms, with shorted inputs. It grows with the root of the bandwidth. */
    public static double noiseMicrovolts(StreamFormat format, int channel) {
        double atSlowestRate = Objects.requireNonNull(
                NOISE_MICROVOLTS_BY_GAIN.get(format.channel(channel).gain()));
        return atSlowestRate * Math.sqrt(Math.max(1, format.rateHz() / SLOWEST_RATE_HZ));
    }

    /** The gain of the sinc-cubed decimator at a frequency and, with a Daisy, of the Cyton's averaging of pairs. */
    static double response(StreamFormat format, double hz) {
        boolean pairsAveraged = format.frontEnd().equals(CytonFrontEnd.DAISY_NAME);
        double x = Math.PI * hz / (format.rateHz() * (pairsAveraged ? 2 : 1));
        return Math.pow(Math.sin(x) / x, 3) * (pairsAveraged ? Math.cos(x) : 1);
    }
}
