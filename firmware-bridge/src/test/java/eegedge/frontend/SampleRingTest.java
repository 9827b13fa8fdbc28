package eegedge.frontend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class SampleRingTest {
    private final SampleRing ring = new SampleRing(2, 8);
    private final SampleBlock block = new SampleBlock(2);
    private final long[] nanos = new long[SampleBlock.CAPACITY];

    @Test
    void refusesWhenFullAndEndsABlockAtAGap() {
        int[] values = {1, 2};
        for (long index : new long[] {0, 1, 2, 7, 8, 9, 10, 11}) {
            assertThat(ring.offer(index, index, values, values, index == 7 ? "late_read" : null))
                    .isTrue();
        }
        assertThat(ring.offer(12, 12, values, values, null)).isFalse();

        assertThat(ring.take(8, block, nanos)).isNull();
        assertThat(block.endSample()).isEqualTo(3);
        assertThat(ring.take(8, block, nanos)).isEqualTo("late_read");
        assertThat(block.firstSample).isEqualTo(7);
        assertThat(block.length).isEqualTo(5);
    }

    @Test
    void neverTearsRepeatsOrReordersBetweenTwoThreads() {
        int total = 50_000;
        SampleRing shared = new SampleRing(2, 512);
        CompletableFuture<Void> producer = CompletableFuture.runAsync(() -> {
            for (int n = 0; n < total; n++) {
                while (!shared.offer(n, 3L * n, new int[] {n, -n}, new int[] {0, ~n}, null)) {
                    Thread.onSpinWait();
                }
            }
        });
        for (int n = 0; n < total; ) {
            long written = shared.writtenPosition();
            if (written > n) {
                shared.take(written, block, nanos);
                assertEquals(n, block.firstSample);
                for (int i = 0; i < block.length; i++, n++) {
                    assertEquals(n, block.counts[0][i]);
                    assertEquals(-n, block.counts[1][i]);
                    assertEquals(~n, block.flags[1][i]);
                    assertEquals(3L * n, nanos[i]);
                }
            }
        }
        producer.join();
    }
}
