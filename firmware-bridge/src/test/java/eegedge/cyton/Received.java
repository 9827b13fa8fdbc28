package eegedge.cyton;

import eegedge.frontend.Flags;
import eegedge.frontend.SampleSink;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Keeps what a front end hands over, indexed as the service would. */
final class Received implements SampleSink {
    record Sample(long index, List<Integer> counts, int flags) {
        boolean good() {
            return (flags & Flags.BAD) == 0;
        }
    }

    final List<Sample> samples = new ArrayList<>();
    final List<Long> gaps = new ArrayList<>();
    long nextIndex;

    @Override
    public void sample(int[] counts, int[] flags, long nanos) {
        samples.add(new Sample(nextIndex++, Arrays.stream(counts).boxed().toList(), flags[0]));
    }

    @Override
    public void lost(long count, String cause) {
        gaps.add(count);
        nextIndex += count;
    }
}
