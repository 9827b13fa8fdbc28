package eegedge.stage.artifact;

import static eegedge.testing.Signals.minus;
import static eegedge.testing.Signals.sum;
import static org.assertj.core.api.Assertions.assertThat;

import eegedge.frontend.Flags;
import eegedge.testing.Signals;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is the brain's own must pass. */
class PreservationTest {
    @ParameterizedTest
    @ValueSource(doubles = {100, 250, 500})
    void eegWithoutArtifactsLeavesExactlyAsItCame(double rateHz) {
        double[] eeg = new Signals(rateHz, 300).eeg(11);
        Cleaned cleaned = Cleaned.of(eeg, rateHz);

        assertThat(cleaned.onsets(Flags.BLINK | Flags.SPIKE | Flags.CORRECTED, 0, 300))
                .isEmpty();
        assertThat(cleaned.microvolts).isEqualTo(Cleaned.filtered(eeg, rateHz));
    }

    @ParameterizedTest
    @CsvSource({"100, 20", "250, 100", "500, 50"})
    void steadySinesPassWithinOnePercent(double rateHz, double amplitude) {
        Signals make = new Signals(rateHz, 20);
        for (double hz = 1; hz <= 40; hz += hz < 5 ? 0.25 : 2.5) {
            double[] sine = make.sine(hz, amplitude);
            double[] alone = Cleaned.of(sine, rateHz, "stages=blink,wavelet,asef").microvolts;
            double[] chained = Cleaned.of(sine, rateHz).microvolts;

            assertThat(make.rms(minus(alone, sine), 0, 20))
                    .as("%s Hz alone", hz)
                    .isLessThan(0.007 * amplitude);
            assertThat(make.rms(minus(chained, Cleaned.filtered(sine, rateHz)), 0, 20))
                    .as("%s Hz in the chain", hz)
                    .isLessThan((hz < 0.4 * rateHz ? 0.007 : 0.014) * amplitude);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {8, 10, 13, 20})
    void aSuddenStrongRhythmIsUntouched(double hz) {
        Signals make = new Signals(250, 30);
        double[] eeg = sum(make.eeg(12), make.of(t -> t < 15 || t > 22 ? 0 : 100 * Math.sin(2 * Math.PI * hz * t)));

        assertThat(Cleaned.of(eeg, 250).microvolts).isEqualTo(Cleaned.filtered(eeg, 250));
    }

    @ParameterizedTest
    @ValueSource(doubles = {100, 250, 500})
    void aSpikeAndWaveRunKeepsNinetyPercentOfItsRms(double rateHz) {
        Signals make = new Signals(rateHz, 40);
        double[][] spikeAndWaveHeights = {{300, 200}, {-150, -250}, {200, -120}, {60, 100}, {1000, 400}, {0, 200}};
        for (double hz : new double[] {2.5, 3, 4}) {
            for (double[] heights : spikeAndWaveHeights) {
                DoubleUnaryOperator complex = phase -> phase < 0.2
                        ? heights[0] * (1 - Math.abs(phase / 0.1 - 1))
                        : heights[1] * Math.pow(Math.sin(Math.PI * (phase - 0.2) / 0.8), 2);
                double[] eeg = sum(
                        make.eeg(13), make.of(t -> t < 15 || t > 35 ? 0 : complex.applyAsDouble((t - 15) * hz % 1)));

                assertThat(make.rms(Cleaned.of(eeg, rateHz).microvolts, 15, 35)
                                / make.rms(Cleaned.filtered(eeg, rateHz), 15, 35))
                        .as("%s Hz, spike %s, wave %s", hz, heights[0], heights[1])
                        .isBetween(0.9, 1.05);
            }
        }
    }
}
