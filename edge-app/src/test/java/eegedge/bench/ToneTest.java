package eegedge.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ToneTest {
    @Property(seed = "1299", tries = 30)
    void findsASineAndItsHarmonicsThroughOffsetDriftAndAGap(@ForAll long seed) {
        Random random = new Random(seed);
        double cycles = 0.044 * (0.9 + 0.2 * random.nextDouble());
        double phase = 2 * Math.PI * random.nextDouble();
        double[] samples = new double[1250];
        Arrays.setAll(samples, i -> {
            double angle = 2 * Math.PI * cycles * i + phase;
            return 90_000 + 0.1 * i + 400 * Math.sin(angle) + 3 * Math.cos(2 * angle) + 4 * Math.sin(5 * angle);
        });
        int gap = random.nextInt(1200);
        Arrays.fill(samples, gap, gap + 40, Double.NaN);

        Tone tone = Tone.find(samples, 0.044, 5);

        assertThat(tone.cyclesPerSample()).isCloseTo(cycles, withinPercentage(0.01));
        assertThat(tone.amplitude()).isCloseTo(400, withinPercentage(0.01));
        assertThat(tone.harmonics()).isCloseTo(5, withinPercentage(0.5));
    }

    @Test
    void givesNoFigureWhenMostSamplesAreMissing() {
        double[] samples = new double[1000];
        Arrays.setAll(samples, i -> i < 400 ? Math.sin(0.3 * i) : Double.NaN);

        assertThat(Tone.find(samples, 0.05, 5).amplitude()).isNaN();
    }
}
