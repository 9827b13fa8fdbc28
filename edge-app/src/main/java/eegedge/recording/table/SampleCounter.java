package eegedge.recording.table;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A counter that moves on with every sample.
 *
 * @param step 2 with a Daisy, which takes two packets for a sample
 * @param modulus where it wraps
 */
record SampleCounter(int column, long step, long modulus) implements Counter {
    private static final long BYTE = 256;
    /** Emotiv's two and the Ganglion's, which one wrap is enough to show. */
    private static final Set<Double> KNOWN_TOPS = Set.of(127.0, 128.0, 200.0);

    /** Null if the values do not count. */
    static @Nullable SampleCounter of(int column, double[] values) {
        List<Long> changes = IntStream.range(1, values.length)
                .mapToObj(i -> Math.round(values[i] - values[i - 1]))
                .toList();
        long commonest = TableHead.commonest(changes.stream().filter(change -> change > 0), 1L);
        long step = changes.stream().filter(change -> change == 1).count() * 5 >= changes.size() ? 1 : commonest;
        long regular = changes.stream().filter(change -> change == step).count();
        long repeats = changes.stream().filter(change -> change == 0).count();
        if (regular * 5 < changes.size() || repeats > Math.max(1, changes.size() / 5)) {
            return null;
        }
        double top = Arrays.stream(values).max().orElse(0);
        long fall = TableHead.commonest(
                changes.stream().filter(change -> change < 0).map(Math::abs), 0L);
        long wraps = changes.stream().filter(change -> change == -fall).count();
        boolean wrapSeen = fall > top / 2 && (wraps >= 2 || KNOWN_TOPS.contains(top));
        return new SampleCounter(column, step, wrapSeen ? fall + step : top < BYTE ? BYTE : 1 << 16);
    }

    @Override
    public long samplesBetween(double earlier, double later) {
        double change = later - earlier;
        if (change < 0 && earlier <= modulus && (modulus <= BYTE || change < -modulus / 2.0)) {
            change += modulus;
        }
        return change < 0 ? -1 : (long) Math.ceil(change / step);
    }

    @Override
    public double after(double count, double samples) {
        return count + samples * step;
    }

    @Override
    public long samplesPerTurn() {
        return Math.max(1, modulus / step);
    }
}
