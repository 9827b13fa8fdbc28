package eegedge.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import eegedge.api.Result;
import eegedge.api.Window;
import eegedge.feature.Band;
import eegedge.testing.Head;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What one stage finds must reach the later stages and the verdicts, whatever stands between. */
class StageOrderTest {
    private static final int C3 = 2;
    private static final int O1 = 6;
    private static final String DEFAULT = "stages=" + String.join(",", StageTable.STAGES.defaultValue());

    @ParameterizedTest
    @ValueSource(strings = {"reference.pairs=O1-Fp1", "reference.to=Fp1,Fp2", "reference.to="})
    void aChannelTakesOnTheDoubtsOfItsReference(String reference) {
        int windows = 0;
        int wrong = 0;
        int alphas = 0;
        for (long seed = 0; seed < 6; seed++) {
            Head head = new Head(250, 50, seed).glances();
            List<Window> got = head.cleaned(DEFAULT + ",reference", reference).features();
            Result truth = Head.cleaner(Head.names(), "stages=notch,bandpass,reference", reference)
                    .run(head.pure, 250);
            for (int second = 15; second < 48; second++, windows++) {
                double ratio = got.get(second).powerUv2(O1, Band.DELTA)
                        / truth.features().get(second).powerUv2(O1, Band.DELTA);
                wrong += ratio > 2 || ratio < 0.5 ? 1 : 0;
                alphas += got.get(second).powerUv2(O1, Band.ALPHA) > 0 ? 1 : 0;
            }
        }
        assertThat(wrong).isLessThan(windows / 30);
        assertThat(alphas).isGreaterThan(windows * 8 / 10);
    }

    @ParameterizedTest
    @CsvSource({
        "'notch,bandpass,learned,wavelet', 0.6",
        "'notch,bandpass,learned,bandpass', 0.6",
        "'notch,bandpass,blink', 0.9"
    })
    void eyesBuildsOnAnyStageAheadOfIt(String stages, double mostLeft) {
        double without = 0;
        double with = 0;
        for (long seed = 0; seed < 4; seed++) {
            Head head = new Head(250, 50, seed).blinks(new double[] {1, 0.95, 0.15, 0.14, 0.1, 0.1, 0.05, 0.05});
            String filters = stages.replaceAll(",(learned|wavelet|blink)", "");
            double[] truth = Head.cleaner(Head.names(), "stages=" + filters)
                    .run(head.pure, 250)
                    .uv()[C3];
            without += head.error(head.cleaned("stages=" + stages).uv()[C3], truth, 25, 50);
            with += head.error(head.cleaned("stages=" + stages + ",eyes").uv()[C3], truth, 25, 50);
        }
        assertThat(with).isLessThan(mostLeft * without);
    }
}
