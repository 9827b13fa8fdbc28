package eegedge.web;

import static org.assertj.core.api.Assertions.assertThat;

import eegedge.frontend.SampleBlock;
import eegedge.output.Output;
import eegedge.output.StreamInfo;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TraceRingTest {
    private TraceRing ring;
    private final Feed feed = new Feed(
            new Output() {
                @Override
                public void begin(StreamInfo stream) {
                    ring = new TraceRing(stream.output());
                }

                @Override
                public void cleaned(SampleBlock cleaned, SampleBlock uncleaned) {
                    ring.add(cleaned, uncleaned);
                }
            },
            "O1",
            "O2");

    @Test
    void lostSamplesAreMarkedRatherThanShownAsOldOnes() {
        feed.play(30);
        feed.lose(7);
        feed.play(1);
        short[] flags = ring.since(30L * Feed.RATE_HZ - 1).flags()[1];
        assertThat(IntStream.range(0, flags.length).filter(i -> flags[i] == TraceRing.MISSING))
                .containsExactly(1, 2, 3, 4, 5, 6, 7);

        feed.lose(Integer.MAX_VALUE);
        feed.play(1);
        short[] later = ring.since(0).flags()[0];
        assertThat(IntStream.range(0, later.length).filter(i -> later[i] != TraceRing.MISSING))
                .hasSize(Feed.RATE_HZ);
    }

    @Test
    void aReaderNeverSeesRawAndCleanedOutOfStep() {
        CompletableFuture<Void> writing = CompletableFuture.runAsync(() -> feed.play(40_000));
        do {
            TraceRing.Stretch copy = ring.since(0);
            int[] raw = copy.raw()[1];
            assertThat(IntStream.range(0, raw.length)
                            .allMatch(i -> raw[i] == copy.firstSample() + i && copy.cleaned()[1][i] == -raw[i]))
                    .isTrue();
        } while (!writing.isDone());
        writing.join();
    }
}
