package eegedge.feature;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import eegedge.api.Flag;
import eegedge.api.Result;
import eegedge.api.Window;
import eegedge.dsp.internal.network.RiskNetwork;
import eegedge.testing.Head;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RiskTest {
    private static final List<Band> JUDGED = List.of(Band.DELTA, Band.THETA, Band.ALPHA, Band.BETA);
    private static final double[] EVERYWHERE = {1, 1, 1, 1, 1, 1, 1, 1};
    private static final String FILTERS = "stages=notch,bandpass";

    /** None of these forms is among those that the model was fitted to. */
    private static Head troubled(long seed) {
        DoubleUnaryOperator form =
                switch ((int) (seed % 4)) {
                    case 0 -> time -> Math.sin(time * time % 9 * 6);
                    case 1 -> time -> Math.signum(Math.sin(17 * time + 2 * Math.sin(time)));
                    case 2 -> time -> 2 * (time * 2.7 % 1) - 1;
                    default -> time -> Math.sin(70 * time) * Math.sin(38 * time + Math.sin(3 * time));
                };
        return new Head(250, 45, seed)
                .add(Head.eyes(), time -> 70 * Head.bell(time % 9 - 5, 1.2) * form.applyAsDouble(time));
    }

    private static List<Window> settled(Result result) {
        return result.features().subList(10, result.features().size() - 1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "features.window_s=2",
                "features.window_s=5",
                FILTERS,
                FILTERS + ",wavelet,asef",
                FILTERS + ",blink"
            })
    void formsThatNobodyListedAreMostlyWithheldWhereTheyAreWrong(String setting) {
        String length = setting.startsWith("features") ? setting : "features.window_s=2";
        int wrong = 0;
        int wrongAndPublished = 0;
        int right = 0;
        int rightAndPublished = 0;
        for (long seed = 0; seed < 8; seed++) {
            Head head = troubled(seed);
            List<Window> truths = settled(Head.cleaner(new String[0], FILTERS, length, "features.max_risk=1")
                    .run(Arrays.copyOf(head.pure, 1), 250));
            List<Window> windows = settled(head.cleaned(1, setting, "features.max_risk=1"));
            for (int i = 0; i < windows.size(); i++) {
                for (Band band : JUDGED) {
                    double ratio =
                            windows.get(i).powerUv2(0, band) / truths.get(i).powerUv2(0, band);
                    int published = windows.get(i).risk(0, band.label) <= FeatureKeys.MAX_RISK.defaultValue() ? 1 : 0;
                    boolean far = ratio > 2 || ratio < 0.5;
                    wrong += far ? 1 : 0;
                    wrongAndPublished += far ? published : 0;
                    right += far ? 0 : 1;
                    rightAndPublished += far ? 0 : published;
                }
            }
        }
        assertThat(wrong).isGreaterThan(50);
        assertThat(wrongAndPublished).isLessThan(2 * wrong / 5);
        assertThat(rightAndPublished).isGreaterThan(right / 10);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.01, 0.15})
    void theCutDecidesWhatIsWithheldAndACauseIsAlwaysNamed(double cut) {
        List<Window> windows =
                troubled(2).cleaned(2, "features.max_risk=" + cut).features();

        assertThat(windows).anyMatch(window -> !window.withheld(0).isEmpty());
        for (Window window : windows) {
            for (String name : List.of("alpha_uv2", "alpha_rel", "delta", "theta", "alpha", "beta", "gamma")) {
                boolean bad = window.quality(0) == Quality.BAD;
                assertThat(Double.isNaN(window.risk(0, name))).isEqualTo(bad);
                assertThat(window.withheld(0).contains(name)).isEqualTo(window.risk(0, name) > cut);
                assertThat(Double.isNaN(window.value(0, name))).isEqualTo(bad || window.risk(0, name) > cut);
            }
            if (!window.withheld(0).isEmpty()) {
                assertThat(window.reasons(0)).anyMatch(reason -> reason != Flag.CORRECTED);
            }
        }
    }

    @Test
    void evidenceBeyondWhatWasFittedRaisesEveryRisk() {
        double[] evidence = new double[RiskNetwork.EVIDENCE];
        double[] logOdds = new double[RiskNetwork.OUTPUTS];
        for (int i = 0; i < evidence.length; i++) {
            Arrays.fill(evidence, 0);
            evidence[i] = i % 2 == 0 ? 40 : -40;
            new RiskNetwork().apply(evidence, logOdds);
            assertThat(Arrays.stream(logOdds, 0, RiskNetwork.VALUES).min().orElseThrow())
                    .isPositive();
        }
    }

    @ParameterizedTest
    @CsvSource({"125, 50, 2, beta", "200, 60, 3, beta", "250, 60, 4, alpha", "128, 60, 2, alpha", "125, 60, 2, theta"})
    void aHarmonicOfMainsThatFoldsIntoABandCostsThatBand(double rateHz, double mainsHz, int multiple, String band) {
        List<Window> windows = LongStream.range(0, 6)
                .mapToObj(seed -> new Head(rateHz, 30, seed).add(EVERYWHERE, time -> {
                    double turn = 2 * Math.PI * (mainsHz + 0.01 * seed - 0.03) * time;
                    return 400 * Math.sin(turn) + 18 * Math.sin(multiple * turn);
                }))
                .flatMap(head -> head.cleaned(1).features().stream().skip(2))
                .toList();

        assertThat(windows).filteredOn(window -> window.value(0, band) > 0).hasSizeLessThan(windows.size() / 30);
        assertThat(windows)
                .filteredOn(window -> window.reasons(0).contains(Flag.LINE))
                .hasSizeGreaterThan(150);
        assertThat(windows)
                .filteredOn(window -> window.value(0, band.equals("beta") ? "theta" : "beta") > 0)
                .hasSizeGreaterThan(80);
    }

    @Test
    void aLineWithoutMainsIsFoundToo() {
        assertThat(LongStream.range(0, 6)
                        .mapToObj(seed -> new Head(250, 30, seed)
                                .add(EVERYWHERE, time -> 12 * Math.sin((100 + 13 * seed) * time)))
                        .flatMap(head -> settled(head.cleaned(1)).stream()))
                .allMatch(window -> window.reasons(0).contains(Flag.LINE)
                        && window.withheld(0).contains("beta"));
    }

    @Test
    void alphaAtTheVeryPlaceOfAHarmonicIsNoLine() {
        List<Window> windows = LongStream.range(0, 10)
                .mapToObj(seed -> new Head(250, 40, seed).add(EVERYWHERE, time -> 400 * Math.sin(120 * Math.PI * time)))
                .flatMap(head -> settled(head.cleaned(FILTERS)).stream())
                .toList();

        assertThat(windows)
                .filteredOn(window -> window.reasons(6).contains(Flag.LINE))
                .hasSizeLessThan(windows.size() / 30);
    }

    @Test
    void aRhythmThatOneElectrodeHasAndItsTwinLacksIsWithheld() {
        int published = 0;
        int ofTheTwin = 0;
        for (long seed = 0; seed < 8; seed++) {
            double hz = 8.7 + 0.5 * seed;
            Head head = new Head(250, 30, seed)
                    .add(
                            new double[] {1, 0, 0, 0, 0, 0, 0, 0},
                            time -> 45
                                    * Math.sin(2 * Math.PI * hz * time + Math.sin(1.3 * time))
                                    * (1 + 0.5 * Math.sin(time)));
            for (Window window : settled(head.cleaned(2))) {
                published += window.powerUv2(0, Band.ALPHA) > 0 ? 1 : 0;
                ofTheTwin += window.powerUv2(1, Band.ALPHA) > 0 ? 1 : 0;
            }
        }
        assertThat(published).isLessThan(8 * 18 / 20);
        assertThat(ofTheTwin).isGreaterThan(8 * 18 * 3 / 4);
    }

    @Test
    void rhythmicDeltaCostsNoAlpha() {
        List<Window> windows = LongStream.range(0, 6)
                .mapToObj(seed -> new Head(250, 30, seed).add(EVERYWHERE, time -> 50 * Math.sin((8.5 + seed) * time)))
                .flatMap(head -> settled(head.cleaned()).stream())
                .toList();

        assertThat(windows)
                .filteredOn(window -> window.powerUv2(6, Band.ALPHA) > 0)
                .hasSizeGreaterThan(windows.size() * 8 / 10);
    }

    @Test
    void aQuietForeheadWhoseMuscleLevelsItsSpectrumIsStillWorn() {
        int absent = 0;
        for (long seed = 0; seed < 10; seed++) {
            Head head = new Head(250, 50, seed);
            Random random = new Random(seed);
            head.replace(
                    0, 0, 50, time -> 0.4 * head.pure[0][head.at(time)] + (time < 12 ? 2 : 7) * random.nextGaussian());
            absent += (int) settled(head.cleaned(FILTERS)).stream()
                    .filter(window -> window.reasons(0).contains(Flag.NO_EEG))
                    .count();
        }
        assertThat(absent).isLessThan(10 * 38 / 20);
    }

    @Test
    void theFittingToolIsToldTheTrueErrorOfEachValue() throws IOException {
        double[] eegUv = new Head(250, 10, 1).pure[0];
        ByteArrayOutputStream request = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(request);
        out.writeUTF(FILTERS);
        out.writeUTF("Fp1");
        out.writeDouble(250);
        out.writeInt(eegUv.length);
        for (int nanovoltsPerUv : new int[] {2000, 1000}) {
            for (double uv : eegUv) {
                out.writeInt((int) (uv * nanovoltsPerUv));
            }
        }
        out.writeUTF("");
        ByteArrayOutputStream answer = new ByteArrayOutputStream();
        EvidenceDump.serve(new ByteArrayInputStream(request.toByteArray()), answer);

        ByteBuffer rows = ByteBuffer.wrap(answer.toByteArray());
        assertThat(rows.getInt()).isEqualTo(RiskNetwork.EVIDENCE);
        assertThat(rows.getInt()).isEqualTo(8);
        float[] first = new float[2 + RiskNetwork.VALUES];
        rows.asFloatBuffer().get(first);
        assertThat(first).containsExactly(new float[] {1, 0, 6.02f, 6.02f, 6.02f, 6.02f, 6.02f, 0}, within(0.01f));
    }
}
