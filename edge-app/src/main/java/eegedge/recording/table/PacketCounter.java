package eegedge.recording.table;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A Ganglion's counter, which numbers packets of two samples, a hundred to the turn. Its other compression adds 100.
 *
 * @param lonePacket whether each turn starts with packet 0, which holds one sample, as it does before firmware 3
 */
record PacketCounter(int column, boolean lonePacket) implements Counter {
    private static final int PACKETS = 100;

    /** Null unless the values come in pairs that count up. */
    static @Nullable PacketCounter of(int column, double[] values) {
        long pairs = IntStream.range(2, values.length)
                .filter(i -> values[i - 2] == values[i - 1] && values[i] == values[i - 1] + 1)
                .count();
        if (3 * pairs < values.length || Arrays.stream(values).anyMatch(value -> value < 0 || value > 2 * PACKETS)) {
            return null;
        }
        // Firmware 3 counts from 0 to 99 or from 100 to 199, and the earlier ones from 1 to 100 or from 101 to 200.
        boolean high =
                2 * Arrays.stream(values).filter(value -> value > PACKETS).count() > values.length;
        boolean lone =
                Arrays.stream(values).anyMatch(value -> high ? value == 0 || value == 2 * PACKETS : value == PACKETS)
                        || IntStream.range(1, values.length - 1)
                                .anyMatch(i -> values[i] == 0 && values[i - 1] != 0 && values[i + 1] != 0);
        return new PacketCounter(column, lone);
    }

    @Override
    public long samplesBetween(double earlier, double later) {
        long last = firstSampleOf(earlier) + (lonePacket && earlier == 0 ? 0 : 1);
        return earlier == later ? 1 : Math.floorMod(firstSampleOf(later) - last - 1, samplesPerTurn()) + 1;
    }

    @Override
    public long samplesPerTurn() {
        return 2L * PACKETS + (lonePacket ? 1 : 0);
    }

    @Override
    public double after(double count, double samples) {
        return Double.NaN;
    }

    private long firstSampleOf(double packet) {
        long number = Math.round(packet);
        return !lonePacket ? 2 * (number % PACKETS) : number == 0 ? 0 : 1 + 2 * ((number - 1) % PACKETS);
    }
}
