package eegedge.stage.internal.heart;

import static org.assertj.core.api.Assertions.assertThat;

import eegedge.api.CleanerStream;
import eegedge.api.Flag;
import eegedge.api.Result;
import eegedge.api.Samples;
import eegedge.api.StreamListener;
import eegedge.feature.Band;
import eegedge.testing.Allocation;
import eegedge.testing.Head;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.LongPredicate;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HeartStageTest {
    private static final String FILTERS = "stages=notch,bandpass";
    private static final String HEART = FILTERS + ",heart";
    private static final double[] FP1 = {1, 0, 0, 0, 0, 0, 0, 0};
    private static final double[] LEFT = {0.6, 0.1, 1, 0.15, 0.9, 0.1, 0.5, 0.1};

    private static long seedsOf10(LongPredicate holds) {
        return LongStream.range(0, 10).filter(holds).count();
    }

    /** The share of Fp1's error that the stages leave, after the time for learning. */
    private static double left(Head head, Result result) {
        double[] truth = head.truth().uv()[0];
        return head.error(result.uv()[0], truth, 25, 50)
                / head.error(head.cleaned(1, FILTERS).uv()[0], truth, 25, 50);
    }

    @Test
    void aHeartbeatIsTakenOutOfALoneChannelAndAlphaIsPublished() {
        assertThat(seedsOf10(seed -> {
                    Head head = new Head(250, 50, seed).heart(90, 55 + 4.0 * seed);
                    Result result = head.cleaned(1);
                    return left(head, result) < 0.5
                            && result.features().subList(25, 45).stream()
                                            .filter(window -> window.powerUv2(0, Band.ALPHA) > 0)
                                            .count()
                                    >= 16;
                }))
                .isGreaterThanOrEqualTo(8);
    }

    @ParameterizedTest
    @CsvSource({"1, 250", "1, 100", "2, 256", "8, 250"})
    void anArterysWaveIsTakenOutAndIsNeitherBlinksNorSteps(int channels, double rateHz) {
        assertThat(seedsOf10(seed -> {
                    Head head = new Head(rateHz, 50, seed).pulse(FP1, seed % 2 == 0 ? 90 : -70, 48 + 5.0 * seed, 50);
                    Result result = head.cleaned(channels);
                    return left(head, result) < 0.25
                            && result.features().get(45).value(0, "blinks_per_min") < 3
                            && result.features().get(45).reasons(0).equals(Set.of(Flag.HEARTBEAT));
                }))
                .isGreaterThanOrEqualTo(8);
    }

    @Test
    void onlyTheChannelOnTheArteryChangesAndOnlyWhileItsWaveLasts() {
        assertThat(seedsOf10(seed -> {
                    Head head = new Head(250, 45, seed).pulse(FP1, 80, 55 + 3.0 * seed, 30);
                    double[][] cleaned = head.cleaned(2, HEART).uv();
                    double[][] filtered = head.cleaned(2, FILTERS).uv();
                    return Arrays.equals(cleaned[1], filtered[1])
                            && head.error(cleaned[0], filtered[0], 20, 30) > 0.5
                            && head.error(cleaned[0], filtered[0], 36, 45) == 0;
                }))
                .isGreaterThanOrEqualTo(9);
    }

    @ParameterizedTest
    @CsvSource({"120, 0.022, 0.5", "60, 0.022, 0.5", "70, 0.03, 0", "150, 0.011, 0", "90, 0.012, 0.7", "80, 0.045, 0.4"
    })
    void periodicDischargesStayAndGiveNoPulse(double peakUv, double widthSeconds, double slowShare) {
        for (int channels : new int[] {1, 8}) {
            assertThat(seedsOf10(seed -> {
                        Head head = new Head(250, 40, seed).add(channels == 1 ? FP1 : LEFT, time -> {
                            double since = (time + 0.04 * Math.sin(time)) % (0.6 + 0.08 * seed);
                            return peakUv
                                    * (slowShare * Head.bell(since - 0.32, 0.07)
                                            - Head.bell(since - 0.15, widthSeconds));
                        });
                        Result result = head.cleaned(channels, HEART);
                        return Arrays.deepEquals(
                                        result.uv(),
                                        head.cleaned(channels, FILTERS).uv())
                                && result.features().stream().noneMatch(window -> window.value("heart_bpm") > 0);
                    }))
                    .as("%d channels", channels)
                    .isGreaterThanOrEqualTo(9);
        }
    }

    @Test
    void aSineOnOneChannelAndAWaveOnTheWholeHeadAreNoArtery() {
        assertThat(seedsOf10(seed -> {
                    Head sine = new Head(250, 30, seed).add(FP1, time -> 50 * Math.sin((5 + 0.5 * seed) * time));
                    Head whole = new Head(250, 30, seed).pulse(new double[] {1, 1, 1, 1, 1, 1, 0.7, 0.7}, 90, 60, 30);
                    return Arrays.deepEquals(
                                    sine.cleaned(1, HEART).uv(),
                                    sine.cleaned(1, FILTERS).uv())
                            && Arrays.deepEquals(
                                    whole.cleaned(HEART).uv(),
                                    whole.cleaned(FILTERS).uv());
                }))
                .isGreaterThanOrEqualTo(9);
    }

    @Test
    void beatsThatAreMissedGiveNoPulseRatherThanASlowOne() {
        List<Double> pulses = LongStream.range(0, 10)
                .mapToObj(seed -> new Head(250, 70, seed).add(FP1, time -> {
                    boolean shows = time < 25 || time > 50 || (int) (time * 67 / 60) % (2 + seed % 2) == 0;
                    return shows ? 60 * Head.beat(time, 67) : 0;
                }))
                .flatMap(head -> head.cleaned(1, HEART).features().stream())
                .map(window -> window.value("heart_bpm"))
                .filter(bpm -> bpm > 0)
                .toList();

        assertThat(pulses).hasSizeGreaterThan(150).allMatch(bpm -> Math.abs(bpm - 67) < 4);
    }

    @Test
    void onAForeheadBandTheBlocksDoNotMatterAndNothingIsAllocated() {
        Head head = new Head(250, 40, 1)
                .pulse(FP1, 80, 66, 40)
                .heart(50, 66)
                .blinks(Head.eyes())
                .glances();
        double[][] uv = Arrays.copyOf(head.uv, 2);
        double[] streamed = new double[uv[0].length];
        CleanerStream stream = Head.cleaner(new String[] {"Fp1", "Fp2"}).stream(2, 250, new StreamListener() {
            @Override
            public void samples(Samples samples) {
                for (int i = 0; i < samples.length() && samples.firstSample() + i < streamed.length; i++) {
                    streamed[(int) samples.firstSample() + i] = samples.uv(0, i);
                }
            }
        });
        for (int from = 0; from < streamed.length; from += 5) {
            stream.accept(uv, from, 5);
        }
        stream.flush();

        assertThat(streamed).isEqualTo(head.cleaned(2).uv()[0]);
        assertThat(Allocation.bytesOnceWarm(() -> stream.accept(uv))).isZero();
    }
}
