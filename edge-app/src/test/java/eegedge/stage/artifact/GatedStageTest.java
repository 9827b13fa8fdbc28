package eegedge.stage.artifact;

import static eegedge.testing.Signals.every;
import static eegedge.testing.Signals.sum;
import static org.assertj.core.api.Assertions.assertThat;

import eegedge.config.Config;
import eegedge.frontend.Flags;
import eegedge.frontend.SampleBlock;
import eegedge.frontend.StreamFormat;
import eegedge.pipeline.StageTable;
import eegedge.stage.Stage;
import eegedge.stage.StageContext;
import eegedge.testing.Allocation;
import eegedge.testing.Signals;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What all three stages promise. */
class GatedStageTest {
    private static double[] dirty(double rateHz) {
        Signals make = new Signals(rateHz, 40);
        return sum(make.eeg(20), make.blinks(200, 8, 14, 20, 20.3, 20.6, 32), make.spikes(-300, 11, 17, 26, 36));
    }

    @Test
    void theCutOfTheBlocksDoesNotMatter() {
        double[] input = dirty(250);
        Arrays.fill(input, 5800, 5810, Double.NaN);
        Cleaned whole = Cleaned.of(input, 250);
        Random random = new Random(1);

        assertThat(whole.onsets(Flags.BLINK, 0, 40)).hasSize(6);
        for (Cleaned cut :
                List.of(new Cleaned(input, 250, () -> 1), new Cleaned(input, 250, () -> 1 + random.nextInt(256)))) {
            assertThat(cut.microvolts).isEqualTo(whole.microvolts);
            assertThat(cut.flags).isEqualTo(whole.flags);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {100, 250, 500})
    void everyChangedSampleIsFlaggedWithinTwoSeconds(double rateHz) {
        double[] filtered = Cleaned.filtered(dirty(rateHz), rateHz);
        Cleaned cleaned = Cleaned.of(dirty(rateHz), rateHz);

        assertThat(IntStream.range(0, filtered.length).filter(i -> cleaned.microvolts[i] != filtered[i]))
                .isNotEmpty()
                .allMatch(i -> (cleaned.flags[i] & Flags.CORRECTED) != 0);
        assertThat(cleaned.delaySeconds).isLessThanOrEqualTo(2);
    }

    @Test
    void flagOnlyChangesNothingAndNamesEachArtifactOnce() {
        Cleaned flagged = Cleaned.of(dirty(250), 250, "blink.apply=false", "wavelet.apply=false", "asef.apply=false");

        assertThat(flagged.microvolts).isEqualTo(Cleaned.filtered(dirty(250), 250));
        assertThat(flagged.onsets(Flags.CORRECTED, 0, 40)).isEmpty();
        assertThat(flagged.onsets(Flags.BLINK, 0, 40)).hasSize(6);
        assertThat(flagged.onsets(Flags.SPIKE, 0, 40).stream().map(Math::round)).containsExactly(11L, 17L, 26L, 36L);
    }

    @Test
    void blinksThatAreKeptAreNotTakenForSpikes() {
        Signals make = new Signals(250, 30);
        double[] input = sum(make.eeg(21), make.repeated(t -> 400 / Math.cosh(t / 0.03), every(3, 8, 6)));
        Cleaned cleaned = Cleaned.of(input, 250, "blink.apply=false");

        assertThat(cleaned.onsets(Flags.BLINK, 0, 30)).hasSize(6);
        assertThat(cleaned.microvolts).isEqualTo(Cleaned.filtered(input, 250));
    }

    @ParameterizedTest
    @ValueSource(strings = {"blink", "wavelet", "asef"})
    void allocatesNothingOnceWarm(String name) {
        int[] counts = Arrays.stream(Cleaned.filtered(dirty(500), 500))
                .mapToInt(Cleaned.CHANNEL::toCounts)
                .toArray();
        StreamFormat format = new StreamFormat("test", 500, List.of(Cleaned.CHANNEL));
        Stage stage = StageTable.named(name).factory().apply(new StageContext(Config.DEFAULTS, format, 0));
        SampleBlock block = new SampleBlock(1);
        block.length = 1;
        int[] out = new int[1];
        int[] marks = new int[1];
        int[] seen = new int[1];

        long bytes = Allocation.bytesOnceWarm(() -> {
            seen[0] = 0;
            for (int count : counts) {
                block.counts[0][0] = count;
                marks[0] = 0;
                stage.process(block, 0, out, marks);
                seen[0] |= marks[0];
            }
            stage.reset();
        });

        assertThat(bytes).isZero();
        assertThat(seen[0] & Flags.CORRECTED).isNotZero();
    }

    @ParameterizedTest
    @ValueSource(doubles = {2, 10, 33, 64, 93, 250, 500})
    void wildInputNeverGrows(double rateHz) {
        Random random = new Random(22);
        Signals make = new Signals(rateHz, 120);
        double[] input = make.eeg(22);
        for (int event = 0; event < 40; event++) {
            int from = random.nextInt(input.length);
            int to = Math.min(input.length, from + 1 + make.at(Math.pow(10, random.nextDouble(-2.5, 0.5))));
            double level = Math.pow(10, random.nextDouble(0, 5)) * random.nextGaussian();
            double gain = random.nextInt(3);
            for (int i = from; i < to; i++) {
                input[i] = level + gain * input[i];
            }
        }
        double[] filtered = Cleaned.filtered(input, rateHz);
        Cleaned cleaned = Cleaned.of(input, rateHz);

        for (int second = 4; second < 118; second++) {
            double around = Arrays.stream(filtered, make.at(second - 4), make.at(second + 2))
                    .map(Math::abs)
                    .max()
                    .orElseThrow();
            assertThat(cleaned.goodPeak(second, second + 1))
                    .as("at %d s", second)
                    .isLessThanOrEqualTo(1.5 * around);
        }
    }
}
