package eegedge.stage.internal;

import static org.assertj.core.api.Assertions.assertThat;

import eegedge.api.CleanerStream;
import eegedge.api.Samples;
import eegedge.api.StreamListener;
import eegedge.frontend.Flags;
import eegedge.testing.Head;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StillnessTest {
    @Test
    void itHoldsAfterEightSecondsOfNoiseOrOfNoSignalAndEndsAtOnce() {
        Stillness stillness = new Stillness(250);
        Random random = new Random(1);
        for (int index = 0; index <= 2001; index++) {
            assertThat(stillness.holdsAt(index)).isEqualTo(index == 2001);
            boolean railed = index % 100 == 0;
            stillness.observe(index, railed ? 187_500 : random.nextDouble(-5, 5), railed ? Flags.RAILED : 0);
        }
        stillness.observe(2002, -7, 0);
        assertThat(stillness.holdsAt(2002)).isFalse();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void afterARestOnTheTableBlinksGoAgainWhateverTheBlocks(int seed) {
        Random random = new Random(seed);
        Head head = new Head(250, 60, seed).blinks(Head.eyes());
        for (int channel = 0; channel < 8; channel++) {
            head.replace(channel, 12, 35, time -> random.nextGaussian());
        }
        double[][] cleaned = head.cleaned().uv();
        double[] truth = head.truth().uv()[0];
        double left = head.error(head.cleaned("stages=notch,bandpass").uv()[0], truth, 38, 58);
        assertThat(head.error(cleaned[0], truth, 38, 58)).isLessThan(left / 3);

        double[] streamed = new double[truth.length];
        CleanerStream stream = Head.cleaner(Head.names()).stream(8, 250, new StreamListener() {
            @Override
            public void samples(Samples samples) {
                for (int i = 0; i < samples.length(); i++) {
                    streamed[(int) samples.firstSample() + i] = samples.uv(0, i);
                }
            }
        });
        for (int from = 0, count; from < streamed.length; from += count) {
            count = Math.min(1 + random.nextInt(40), streamed.length - from);
            stream.accept(head.uv, from, count);
        }
        stream.flush();
        assertThat(streamed).isEqualTo(cleaned[0]);
    }
}
