package eegedge.ads1299;

import eegedge.frontend.Channel;
import eegedge.frontend.Flags;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Brings a second chip, on its own oscillator, onto the first chip's sample times. Pairing frames as they come would
 * repeat or skip one at each slip of the clocks, up to several times a second. So the first chip's frames wait a few
 * periods, and the second's are interpolated to their times with a 6-point Lagrange polynomial.
 */
final class ChipAligner {
    private static final int TAPS = 6;
    private static final int TAPS_BEFORE = TAPS / 2 - 1;
    private static final int WAITING_FRAMES = TAPS / 2 + 1;
    private static final int HISTORY = 32;
    private static final int COUNTS_PER_CODE = 1 << Channel.ADS1299_FRACTION_BITS;

    private final Frame[] waiting = new Frame[WAITING_FRAMES + 1];
    private final Frame[] history = new Frame[HISTORY];
    private final double[] sums;
    private final int[] counts;
    private final int[] flags;
    private long delayed;
    private Frame newest;

    ChipAligner(int firstInputs, int secondInputs) {
        Arrays.setAll(waiting, i -> new Frame(firstInputs));
        Arrays.setAll(history, i -> new Frame(secondInputs));
        newest = history[0];
        sums = new double[secondInputs];
        counts = new int[secondInputs];
        flags = new int[secondInputs];
    }

    void restart() {
        delayed = 0;
        for (Frame frame : history) {
            frame.index = -1;
        }
    }

    /** Takes a frame of the first chip, and gives back the one whose wait is over. */
    @Nullable
    Frame delay(Frame first) {
        waiting[(int) (delayed++ % waiting.length)].copyFrom(first);
        return delayed < waiting.length ? null : waiting[(int) (delayed % waiting.length)];
    }

    void addSecond(Frame second) {
        newest = history[(int) (second.index % HISTORY)];
        newest.copyFrom(second);
    }

    /** Finds the second chip's values at this time. Lacking a frame, it keeps the last ones, flags a gap and fails. */
    boolean interpolate(long nanos, double secondPeriodNanos) {
        double offset = (nanos - newest.nanos) / secondPeriodNanos;
        double whole = Math.floor(offset);
        long firstIndex = newest.index + (long) whole - TAPS_BEFORE;
        double position = offset - whole + TAPS_BEFORE;
        Arrays.fill(sums, 0);
        Arrays.fill(flags, 0);
        for (int tap = 0; tap < TAPS; tap++) {
            long index = firstIndex + tap;
            Frame frame = history[Math.floorMod(index, HISTORY)];
            if (index < 0 || frame.index != index) {
                Arrays.fill(flags, Flags.GAP);
                return false;
            }
            double weight = weight(tap, position);
            for (int input = 0; input < sums.length; input++) {
                sums[input] += weight * frame.codes[input];
                flags[input] |= frame.flags[input];
            }
        }
        for (int input = 0; input < sums.length; input++) {
            double code = Math.max(Frame.MIN_CODE, Math.min(Frame.MAX_CODE, sums[input]));
            counts[input] = (int) Math.rint(code * COUNTS_PER_CODE);
        }
        return true;
    }

    int counts(int input) {
        return counts[input];
    }

    int flags(int input) {
        return flags[input];
    }

    private static double weight(int tap, double position) {
        double weight = 1;
        for (int other = 0; other < TAPS; other++) {
            if (other != tap) {
                weight *= (position - other) / (tap - other);
            }
        }
        return weight;
    }
}
