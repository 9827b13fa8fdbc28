package eegedge.quality;

import static org.assertj.core.api.Assertions.assertThat;

import eegedge.feature.Quality;
import eegedge.frontend.Flags;
import eegedge.pipeline.PipelineRun;
import eegedge.pipeline.PipelineRun.Episode;
import eegedge.pipeline.PipelineRun.Window;
import eegedge.pipeline.TestSignal;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class QualityTest {
    private static final double ONSET = 12.3;
    private static final double EVER = Double.POSITIVE_INFINITY;

    private record Fault(String name, String reason, double end, UnaryOperator<TestSignal> apply) {
        @Override
        public String toString() {
            return name;
        }
    }

    static Stream<Arguments> faults() {
        List<Fault> faults = List.of(
                new Fault("a railed minute", "railed", 72.3, s -> s.hold(ONSET, 72.3, 187_500)),
                new Fault("a touch of the rail", "railed", 12.4, s -> s.hold(ONSET, 12.4, -187_500)),
                new Fault("a 100 mV step", "movement", ONSET, s -> s.add(ONSET, EVER, time -> 100_000)),
                new Fault("a 4 mV step", "movement", ONSET, s -> s.add(ONSET, EVER, time -> -4000)),
                new Fault(
                        "a 100 mV slide",
                        "movement",
                        13.3,
                        s -> s.add(ONSET, EVER, time -> 100_000 * Math.min(1, time - ONSET))),
                new Fault("a lost packet", "gap", 12.32, s -> s.lose(ONSET, 12.32)),
                new Fault("a long gap", "gap", 20.7, s -> s.lose(ONSET, 20.7)),
                new Fault(
                        "a gap with a step",
                        "gap",
                        12.4,
                        s -> s.lose(ONSET, 12.4).add(12.4, EVER, time -> 100_000)),
                new Fault(
                        "missing values",
                        "gap",
                        12.41,
                        s -> s.hold(ONSET, 12.41, 20_000).flag(ONSET, 12.41, Flags.GAP)),
                new Fault("zeros", "flat", 20, s -> s.hold(ONSET, 20, 0)),
                new Fault("a stuck value", "flat", 20, s -> s.hold(ONSET, 20, 20_000)),
                new Fault(
                        "a loose lead",
                        "lead_off",
                        20,
                        s -> s.sine(3, 3000, ONSET, 20).flag(ONSET, 20, Flags.LEAD_OFF)),
                new Fault(
                        "an impedance check",
                        "test_mode",
                        15,
                        s -> s.sine(31.25, 500, ONSET, 15).flag(ONSET, 15, Flags.TEST_MODE)));
        return DoubleStream.of(100, 250, 2000)
                .boxed()
                .flatMap(rateHz -> faults.stream().map(fault -> Arguments.of(fault, rateHz)));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void aFaultIsNamedSpoilsNoNumberAndIsOverWithinFiveSeconds(Fault fault, double rateHz) {
        double seconds = Math.ceil(fault.end + 10);
        PipelineRun sound = PipelineRun.of(TestSignal.of(rateHz, seconds).eeg().sine(50, 500), "features.max_risk=1");
        PipelineRun run = PipelineRun.of(
                fault.apply.apply(TestSignal.of(rateHz, seconds).eeg().sine(50, 500)));

        assertThat(run.windows(0, 2, ONSET)).hasSize(9).noneMatch(Window::bad);
        assertThat(run.windows(0, 11, Math.max(fault.end, 14)))
                .isNotEmpty()
                .allMatch(window -> window.bad() && window.reasons().contains(fault.reason));
        // The window that ends 5 s after the fault, and all later ones.
        assertThat(run.windows(0, Math.floor(fault.end + 3), seconds))
                .hasSizeGreaterThan(5)
                .allMatch(window -> window.quality() == Quality.GOOD);
        assertThat(run.windows(0, Math.floor(fault.end + 3), seconds))
                .filteredOn(window -> Double.isNaN(window.alpha()))
                .hasSizeLessThan(2);
        for (Window window : run.windows) {
            if (window.bad()) {
                assertThat(window.bands()).containsOnly(Double.NaN);
                assertThat(List.of(window.relative(), window.peakHz(), window.blinksPerMinute()))
                        .containsOnly(Double.NaN);
            } else {
                Window truth = sound.windows(0, window.start(), window.end()).get(0);
                assertThat(Math.abs(window.alpha() / truth.alpha() - 1) > 0.03)
                        .as("%s", window)
                        .isFalse();
                assertThat(Math.abs(window.relative() - truth.relative()) > 0.1)
                        .as("%s", window)
                        .isFalse();
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"100, 50, 14", "250, 50, 14", "2000, 50, 14", "100, 80, 72", "250, 80, 72", "2000, 80, 72"})
    void strongMuscleIsBadIfItIsLeftInAndElseCostsItsBands(double rateHz, double rmsUv, double end) {
        TestSignal signal = TestSignal.of(rateHz, end + 10).eeg().muscle(rmsUv, ONSET, end);
        PipelineRun run = PipelineRun.of(signal);

        assertThat(PipelineRun.of(signal, "stages=notch,bandpass").windows(0, 11, end))
                .isNotEmpty()
                .allMatch(window -> window.bad() && window.reasons().contains("muscle"));
        assertThat(run.windows(0, 11, end))
                .allMatch(window -> window.reasons().stream().anyMatch(reason -> reason.startsWith("muscle")));
        List<Window> truths =
                PipelineRun.of(TestSignal.of(rateHz, end + 10).eeg()).windows(0, 11, end);
        long wrong = IntStream.range(0, 3 * truths.size())
                .mapToDouble(i -> run.windows(0, 11, end).get(i / 3).bands().get(2 + i % 3)
                        / truths.get(i / 3).bands().get(2 + i % 3))
                .filter(ratio -> ratio > 2 || ratio < 0.5)
                .count();
        assertThat(wrong).isLessThanOrEqualTo(truths.size() / 10);
        assertThat(run.windows(0, end + 3, end + 10))
                .hasSizeGreaterThan(5)
                .allMatch(window -> window.quality() == Quality.GOOD);
    }

    @ParameterizedTest
    @ValueSource(doubles = {128, 160, 250, 500, 2000})
    void mainsIsBadOnlyIfItIsLeftIn(double rateHz) {
        TestSignal signal = TestSignal.of(rateHz, 12).eeg().sine(50.1, 10_000);

        assertThat(PipelineRun.of(signal).windows(0, 4, 12)).hasSize(7).noneMatch(Window::bad);
        assertThat(PipelineRun.of(signal, "notch.mains_hz=60").windows(0, 4, 12))
                .hasSize(7)
                .allMatch(window -> window.reasons().contains("mains"));
    }

    @ParameterizedTest
    @ValueSource(doubles = {100, 250, 500})
    void aSwingingCableIsBadUntilItsRingingHasGone(double rateHz) {
        PipelineRun run = PipelineRun.of(TestSignal.of(rateHz, 52).eeg().sine(0.7, 1500, ONSET, 42));

        assertThat(run.windows(0, 11, 45))
                .hasSize(33)
                .allMatch(window -> window.reasons().contains("movement"));
        assertThat(run.windows(0, 47, 52)).hasSize(4).noneMatch(Window::bad);
    }

    @Test
    void aDeadInputIsFlatEvenUnderMains() {
        TestSignal shorted = TestSignal.of(250, 10).background(0.14, 1).offset(300);
        assertThat(PipelineRun.of(shorted).windows)
                .hasSize(9)
                .allMatch(window -> window.reasons().contains("flat"));
        assertThat(PipelineRun.of(shorted.sine(50, 100)).windows(0, 3, 10))
                .hasSize(6)
                .allMatch(window -> window.reasons().equals(List.of("flat", "no_eeg")));
    }

    @Test
    void badDataDoesNotRaiseTheLimits() {
        TestSignal signal = TestSignal.of(250, 90).eeg().muscle(200, 10, 70).muscle(18, 80, 81);
        assertThat(PipelineRun.of(signal, "stages=notch,bandpass").windows(0, 79, 82))
                .hasSize(2)
                .allMatch(window -> window.reasons().contains("muscle"));
    }

    @Test
    void aLastingChangeBecomesTheUsualLevel() {
        PipelineRun run = PipelineRun.of(TestSignal.of(250, 60).eeg().sine(2, 110, 20, 60), "stages=notch,bandpass");

        assertThat(run.windows(0, 20, 30)).hasSize(9).allMatch(Window::bad);
        assertThat(run.windows(0, 50, 60)).hasSize(9).noneMatch(Window::bad);
    }

    @ParameterizedTest
    @ValueSource(doubles = {100, 250, 500})
    void theOnsetOfStrongAlphaIsNotMovement(double rateHz) {
        TestSignal signal = TestSignal.of(rateHz, 30)
                .background(8, 1)
                .add(15, 30, time -> 100 * Math.min(1, (time - 15) / 0.5) * Math.sin(2 * Math.PI * 10 * time));
        assertThat(PipelineRun.of(signal, "stages=notch,bandpass").windows(0, 1, 30))
                .hasSize(28)
                .noneMatch(Window::bad);
    }

    @Test
    void aLastingFaultIsAnnouncedAndThenReportedOnce() {
        TestSignal signal =
                TestSignal.of(250, 20).eeg().flag(5, 8, Flags.LEAD_OFF).flag(8.2, 9, Flags.LEAD_OFF);
        assertThat(PipelineRun.of(signal).episodes("lead_off"))
                .containsExactly(new Episode("lead_off", 0, 5, 0, false), new Episode("lead_off", 0, 5, 4, false));
    }

    @ParameterizedTest
    @ValueSource(doubles = {100, 250, 500})
    void everyChangedSampleIsFlaggedAndLiesInAnEvent(double rateHz) {
        TestSignal signal = TestSignal.of(rateHz, 30).eeg().bump(15, 0.06, 200).bump(22, 0.008, 300);
        PipelineRun filtered = PipelineRun.of(signal, "stages=notch,bandpass");
        PipelineRun run = PipelineRun.of(signal);

        for (int i = 0; i < signal.length(); i++) {
            if (run.cleaned[0][i] != filtered.cleaned[0][i]) {
                double time = (i + 0.5) / rateHz;
                assertThat(Flags.names(run.flags[0][i])).contains("corrected");
                assertThat(run.episodes)
                        .anyMatch(event ->
                                event.corrected() && time > event.start() && time < event.start() + event.seconds());
            }
        }
        assertThat(run.episodes("blink")).hasSize(1);
        assertThat(run.windows(0, 14, 16).get(0))
                .matches(window -> window.quality() == Quality.CORRECTED
                        && window.reasons().contains("blink"));
        assertThat(run.windows(0, 21, 23).get(0))
                .matches(window -> window.quality() == Quality.CORRECTED
                        && window.reasons().contains("spike"));
    }
}
