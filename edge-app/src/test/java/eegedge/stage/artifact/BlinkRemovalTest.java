package eegedge.stage.artifact;

import static eegedge.testing.Signals.every;
import static eegedge.testing.Signals.sum;
import static org.assertj.core.api.Assertions.assertThat;

import eegedge.frontend.Flags;
import eegedge.testing.Signals;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The same through the stage blink, and what it alone claims. */
class BlinkRemovalTest extends RemovalTest {
    static final String CHAIN = "stages=notch,bandpass,blink,wavelet,asef";

    @Override
    Cleaned cleaned(double[] input, double rateHz, String... settings) {
        return Cleaned.of(
                input,
                rateHz,
                Stream.concat(Stream.of(CHAIN), Stream.of(settings)).toArray(String[]::new));
    }

    @ParameterizedTest
    @CsvSource({"0.24, 6", "0.33, 20", "0.5, 24"})
    void takesAFastTrainApartAndCountsIt(double stepSeconds, int leastOf30) {
        Signals make = new Signals(250, 20);
        assertThat(LongStream.range(0, 30).filter(seed -> {
                    double[] eeg = make.eeg(seed);
                    double[] dirty = sum(eeg, make.blinks(200, every(stepSeconds, 10, 5)));
                    Cleaned cleaned = cleaned(dirty, 250);
                    return cleaned.onsets(Flags.BLINK, 0, 20).size() == 5
                            && shareLeft(make, cleaned, dirty, eeg) < 0.25;
                }))
                .hasSizeGreaterThanOrEqualTo(leastOf30);
    }

    @Test
    void aChangeOfGazeIsMostlyMarkedBadAndNoBlink() {
        Signals make = new Signals(250, 20);
        assertThat(LongStream.range(0, 60).filter(seed -> {
                    double height = seed % 2 == 0 ? 150 : -150;
                    Cleaned cleaned = cleaned(
                            sum(make.eeg(seed), make.of(t -> height * (1 + Math.tanh((t - 12) / 0.025)) / 2)), 250);
                    return cleaned.has(Flags.MOVEMENT, 12.05)
                            && cleaned.onsets(Flags.BLINK, 0, 20).isEmpty();
                }))
                .hasSizeGreaterThanOrEqualTo(45);
    }
}
