package eegedge.frontend;

import org.jspecify.annotations.Nullable;

/**
 * One channel and the scale of its 32-bit counts.
 *
 * @param railMicrovolts the converter clips at plus and minus this; infinite where a file does not say
 * @param gain the amplifier's gain, where known
 * @param kind EEG, or what an auxiliary channel records
 */
public record Channel(
        String name,
        double microvoltsPerCount,
        double railMicrovolts,
        @Nullable Integer gain,
        ChannelKind kind) {
    /** An ADS1299 code is shifted left by this much, which leaves filters room below and above it. */
    public static final int ADS1299_FRACTION_BITS = 6;

    private static final double ADS1299_REFERENCE_MICROVOLTS = 4.5e6;

    /** Its name says what kind it is. */
    public Channel(String name, double microvoltsPerCount, double railMicrovolts, @Nullable Integer gain) {
        this(name, microvoltsPerCount, railMicrovolts, gain, ChannelKind.ofName(name));
    }

    public static Channel ads1299(String name, int gain) {
        double railMicrovolts = ADS1299_REFERENCE_MICROVOLTS / gain;
        return new Channel(name, railMicrovolts / (1 << (23 + ADS1299_FRACTION_BITS)), railMicrovolts, gain);
    }

    /** A channel of unknown origin: 1 nV a count, which spans 2.1 V either way. */
    public static Channel nanovolts(String name) {
        return new Channel(name, 0.001, Double.POSITIVE_INFINITY, null);
    }

    public Channel named(String newName) {
        return new Channel(newName, microvoltsPerCount, railMicrovolts, gain);
    }

    /** The same channel, declared to be of this kind whatever its name says. */
    public Channel as(ChannelKind newKind) {
        return new Channel(name, microvoltsPerCount, railMicrovolts, gain, newKind);
    }

    public double toMicrovolts(int counts) {
        return counts * microvoltsPerCount;
    }

    /** Rounds to the nearest count and saturates. A count cannot be missing, so flag a NaN with {@link Flags#GAP}. */
    public int toCounts(double microvolts) {
        return (int) Math.rint(microvolts / microvoltsPerCount);
    }
}
