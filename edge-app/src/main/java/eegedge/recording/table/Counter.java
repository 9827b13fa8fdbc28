package eegedge.recording.table;

import eegedge.recording.input.Input;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How a sample counter runs.
 *
 * @param step 2 with a Daisy, which takes two packets for a sample
 * @param modulus where it wraps
 */
record Counter(int column, long step, long modulus) {
    private static final long BYTE = 256;
    private static final long GANGLION_TOP = 200;

    /** Learns it from the top of the table. Null if there is none, or if it does not count. */
    static @Nullable Counter of(TableLayout layout, Input input) {
        if (layout.counterColumn == TableLayout.ABSENT) {
            return null;
        }
        double[] values = layout.values(layout.counterColumn);
        List<Long> changes = IntStream.range(1, values.length)
                .mapToObj(i -> Math.round(values[i] - values[i - 1]))
                .toList();
        long commonest = TableHead.commonest(changes.stream().filter(change -> change > 0), 1L);
        long step = changes.stream().filter(change -> change == 1).count() * 5 >= changes.size() ? 1 : commonest;
        long regular = changes.stream().filter(change -> change == step).count();
        long repeats = changes.stream().filter(change -> change == 0).count();
        if (regular * 5 < changes.size() || repeats > Math.max(1, changes.size() / 5)) {
            input.note("the counter column does not count evenly, so it cannot show lost samples");
            return null;
        }
        double top = Arrays.stream(values).max().orElse(0);
        long fall = TableHead.commonest(
                changes.stream().filter(change -> change < 0).map(Math::abs), 0L);
        long wraps = changes.stream().filter(change -> change == -fall).count();
        boolean wrapSeen = fall > top / 2 && (wraps >= 2 || top == GANGLION_TOP);
        return new Counter(layout.counterColumn, step, wrapSeen ? fall + step : top < BYTE ? BYTE : 1 << 16);
    }

    /** Samples from one value to the next: 0 for a repeat, and -1 if it went back in a way that no wrap explains. */
    long samplesBetween(double earlier, double later) {
        double change = later - earlier;
        if (change < 0 && earlier <= modulus && (modulus <= BYTE || change < -modulus / 2.0)) {
            change += modulus;
        }
        return change < 0 ? -1 : (long) Math.ceil(change / step);
    }

    /** The number of lost samples that it cannot see. */
    long samplesPerTurn() {
        return Math.max(1, modulus / step);
    }
}
