package eegedge.stage.artifact;

import static eegedge.testing.Signals.every;
import static eegedge.testing.Signals.minus;
import static eegedge.testing.Signals.sum;
import static org.assertj.core.api.Assertions.assertThat;

import eegedge.frontend.Flags;
import eegedge.testing.Signals;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Known artifacts on known EEG, through the default chain. */
class RemovalTest {
    private static final double[] TIMES = every(3.37, 8, 9);

    @ParameterizedTest
    @CsvSource({"100, 150", "128, -150", "160, 400", "200, -1500", "250, 150", "260.4, -150", "333, 150", "500, -150"})
    void removesBlinksOfEitherSignAtAnyRate(double rateHz, double height) {
        Signals make = new Signals(rateHz, 40);
        double[] eeg = make.eeg(1);
        double[] dirty = sum(eeg, make.blinks(height, TIMES));
        Cleaned cleaned = cleaned(dirty, rateHz);

        assertThat(shareLeft(make, cleaned, dirty, eeg)).isLessThan(0.2);
        assertThat(cleaned.onsets(Flags.BLINK, 0, 40)).hasSize(TIMES.length);
        assertThat(Arrays.stream(TIMES)).allMatch(time -> cleaned.has(Flags.BLINK, time));
        assertThat(cleaned.onsets(Flags.SPIKE | Flags.BAD, 5, 40)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"bandpass.low_hz=0.1", "bandpass.low_hz=1", "bandpass.highpass_order=4"})
    void followsTheRingingOfTheConfiguredBandPass(String setting) {
        Signals make = new Signals(250, 40);
        double[] eeg = make.eeg(2);
        double[] dirty = sum(eeg, make.blinks(300, TIMES));
        double[] truth = cleaned(eeg, 250, setting, "stages=notch,bandpass").microvolts;

        assertThat(make.rms(minus(cleaned(dirty, 250, setting).microvolts, truth), 5, 40))
                .isLessThan(7);
    }

    @Test
    void removesBlinksOnAnOffsetWithNoBandPass() {
        Signals make = new Signals(250, 40);
        double[] eeg = sum(make.eeg(3), make.of(t -> 60_000 + 5 * t));
        Cleaned cleaned = cleaned(sum(eeg, make.blinks(200, TIMES)), 250, "stages=blink,wavelet,asef");

        assertThat(make.rms(minus(cleaned.microvolts, eeg), 5, 40)).isLessThan(10);
    }

    /** Four a second merge into a rhythm, which the network leaves, and the first waves of it pass the monitor. */
    @ParameterizedTest
    @CsvSource({"0.25, 100", "0.4, 70", "0.6, 80", "0.9, 70"})
    void blinkingThatGoesOnIsRemovedOrMarkedBad(double stepSeconds, double mostLeftUv) {
        Signals make = new Signals(250, 30);
        Cleaned cleaned =
                cleaned(sum(make.eeg(5), make.blinks(200, every(stepSeconds, 12, (int) (8 / stepSeconds)))), 250);

        assertThat(cleaned.goodPeak(11, 22)).isLessThan(mostLeftUv);
    }

    @ParameterizedTest
    @CsvSource({"100, 300", "160, -300", "250, 300", "250, -900", "500, -300"})
    void removesSpikes(double rateHz, double height) {
        Signals make = new Signals(rateHz, 40);
        double[] eeg = make.eeg(7);
        double[] dirty = sum(eeg, make.spikes(height, TIMES));
        Cleaned cleaned = cleaned(dirty, rateHz);

        assertThat(shareLeft(make, cleaned, dirty, eeg)).isLessThan(0.25);
        assertThat(cleaned.onsets(Flags.SPIKE, 0, 40)).hasSize(TIMES.length);
        assertThat(cleaned.onsets(Flags.BLINK, 0, 40)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"wavelet, 0.35", "asef, 0.45"})
    void eachSpikeStageWorksAloneAndObeysItsThreshold(String stage, double mostLeft) {
        Signals make = new Signals(250, 40);
        double[] eeg = make.eeg(8);
        double[] dirty = sum(eeg, make.spikes(300, TIMES));
        String stages = "stages=notch,bandpass," + stage;

        assertThat(shareLeft(make, cleaned(dirty, 250, stages), dirty, eeg)).isLessThan(mostLeft);
        assertThat(cleaned(dirty, 250, stages, stage + ".threshold=50").microvolts)
                .isEqualTo(Cleaned.filtered(dirty, 250));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-0.3, -0.15, 0.15, 0.3, 0.5})
    void aSpikeOnABlinkIsRemovedOrMarkedBad(double laterSeconds) {
        Signals make = new Signals(250, 20);
        double[] dirty = sum(make.eeg(14), make.blinks(150, 12), make.spikes(-500, 12 + laterSeconds));
        Cleaned cleaned = cleaned(dirty, 250);

        assertThat(cleaned.goodPeak(11, 14)).isLessThan(100);
    }

    @Test
    void removesElectrodePops() {
        Signals make = new Signals(250, 40);
        double[] eeg = make.eeg(9);
        double[] dirty = sum(eeg, make.repeated(t -> t < 0 ? 0 : 250 / Math.pow(1 + t / 0.4, 4), TIMES));
        Cleaned cleaned = cleaned(dirty, 250);

        assertThat(shareLeft(make, cleaned, dirty, eeg)).isLessThan(0.2);
        assertThat(cleaned.onsets(Flags.BLINK, 0, 40)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"short gap", "long gap", "flat", "step", "loud"})
    void worksAgainSoonAfterBadData(String fault) {
        Signals make = new Signals(250, 50);
        double[] eeg = make.eeg(10);
        for (int i = make.at(10); i < eeg.length; i++) {
            boolean during = i < make.at(30);
            eeg[i] = switch (fault) {
                case "short gap" -> during && i > make.at(29.9) ? Double.NaN : eeg[i];
                case "long gap" -> during ? Double.NaN : eeg[i];
                case "flat" -> during ? 0 : eeg[i];
                case "step" -> during ? eeg[i] : eeg[i] + 100_000;
                default -> during ? 30 * eeg[i] : eeg[i];
            };
        }
        Cleaned cleaned = cleaned(sum(eeg, make.blinks(200, 39, 42, 45)), 250);

        assertThat(cleaned.onsets(Flags.BLINK, 30, 50)).hasSize(3);
        assertThat(make.rms(minus(cleaned.microvolts, Cleaned.filtered(eeg, 250)), 35, 50))
                .isLessThan(7);
    }

    Cleaned cleaned(double[] input, double rateHz, String... settings) {
        return Cleaned.of(input, rateHz, settings);
    }

    /** The rms of the error, as a share of what the filters alone leave. */
    static double shareLeft(Signals make, Cleaned cleaned, double[] dirty, double[] eeg) {
        double[] truth = Cleaned.filtered(eeg, make.rateHz());
        return make.rms(minus(cleaned.microvolts, truth), 5, make.seconds())
                / make.rms(minus(Cleaned.filtered(dirty, make.rateHz()), truth), 5, make.seconds());
    }
}
