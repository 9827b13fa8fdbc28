package eegedge.testing;

import eegedge.frontend.SampleSink;
import eegedge.frontend.StreamFormat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Keeps what a front end hands over, numbered as the service would number it. */
public final class Taken implements SampleSink {
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Sample(long index, double[] microvolts, int[] flags, long nanos) {}

    /** A sink that keeps nothing. */
    public static final SampleSink NOWHERE = new SampleSink() {
        @Override
        public void sample(int[] counts, int[] flags, long nanos) {}

        @Override
        public void lost(long samples, String cause) {}
    };

    public final List<Sample> samples = new ArrayList<>();
    public final Map<String, Long> lostByCause = new TreeMap<>();
    /** Each as "index text". */
    public final List<String> annotations = new ArrayList<>();

    private final StreamFormat format;
    private long nextIndex;

    public Taken(StreamFormat format) {
        this.format = format;
    }

    @Override
    public void sample(int[] counts, int[] flags, long nanos) {
        double[] microvolts = new double[counts.length];
        Arrays.setAll(microvolts, channel -> format.channel(channel).toMicrovolts(counts[channel]));
        samples.add(new Sample(nextIndex++, microvolts, flags.clone(), nanos));
    }

    @Override
    public void lost(long count, String cause) {
        lostByCause.merge(cause, count, Long::sum);
        nextIndex += count;
    }

    @Override
    public void annotation(String text) {
        annotations.add(nextIndex + " " + text);
    }

    public long lost() {
        return nextIndex - samples.size();
    }

    public double[] microvolts(int channel) {
        return samples.stream()
                .mapToDouble(sample -> sample.microvolts()[channel])
                .toArray();
    }

    /** The indices at which this channel has any of these flags. */
    public List<Long> flagged(int channel, int flags) {
        return samples.stream()
                .filter(sample -> (sample.flags()[channel] & flags) != 0)
                .map(Sample::index)
                .toList();
    }
}
