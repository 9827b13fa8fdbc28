package eegedge.recording.input.internal;

/**
 * Finds the losses in a stream that has time stamps and no counter. A late stamp and a loss look alike at first, so
 * after a long step the samples are held back: lateness is made up for, and a loss is not.
 */
public final class StampedSamples {
    /** Longer than the bursts in which Bluetooth and Wi-Fi deliver. */
    public static final double JUDGING_SECONDS = 0.5;

    private static final int MOST_JUDGED_SAMPLES = 2048;

    private final double periodSeconds;
    private final int window;
    /** Rings, by the number of the sample as it came. They hold a window either side of a step. */
    private final double[] stamps;

    private final double[][] values;
    private long taken;
    private long given;
    private long lost;
    private boolean holding;

    public StampedSamples(double rateHz, int channels) {
        periodSeconds = 1 / rateHz;
        window = (int) Math.max(2, Math.min(MOST_JUDGED_SAMPLES, JUDGING_SECONDS * rateHz));
        stamps = new double[2 * window + 1];
        values = new double[window + 1][channels];
    }

    /** Takes a sample. Call {@link #next} until it returns false before adding another. */
    public void add(double stampSeconds, double[] source, int offset) {
        double[] slot = values[(int) (taken % values.length)];
        System.arraycopy(source, offset, slot, 0, slot.length);
        stamps[(int) (taken++ % stamps.length)] = stampSeconds;
    }

    /**
     * Moves to the next sample that can be placed, if there is one.
     *
     * @param now whether to judge by what there is, since no more will come for a while
     */
    public boolean next(boolean now) {
        if (given == taken) {
            return false;
        }
        long from = Math.max(0, given - window);
        double excess = given == 0 ? 0 : lag(given) - lag(given - 1);
        holding = holding || (excess > periodSeconds / 2 && excess > largestFall(from, given));
        if (holding && !now && taken - given < window) {
            return false;
        }
        lost = holding ? countLost(from, excess) : 0;
        holding = false;
        given++;
        return true;
    }

    /** How many samples were lost just before this one. */
    public long lostBefore() {
        return lost;
    }

    public double stampSeconds() {
        return stamp(given - 1);
    }

    /** They are reused. */
    public double[] values() {
        return values[(int) ((given - 1) % values.length)];
    }

    private long countLost(long from, double excess) {
        // A loss only ever adds to the lag, so its falls measure the stamps' jitter alone.
        double jitter = Math.max(largestFall(from, given), largestFall(given, taken));
        if (jitter < periodSeconds / 4) {
            return Math.round(excess / periodSeconds);
        }
        double lasting = leastLag(given, taken) - leastLag(from, given);
        boolean stillCatchingUp = taken - given == window && lag(given) - lag(taken - 1) > window * periodSeconds / 2;
        return lasting > jitter && !stillCatchingUp ? Math.round(lasting / periodSeconds) : 0;
    }

    private double largestFall(long from, long to) {
        double highest = Double.NEGATIVE_INFINITY;
        double fall = 0;
        for (long sample = from; sample < to; sample++) {
            highest = Math.max(highest, lag(sample));
            fall = Math.max(fall, highest - lag(sample));
        }
        return fall;
    }

    private double leastLag(long from, long to) {
        double least = Double.POSITIVE_INFINITY;
        for (long sample = from; sample < to; sample++) {
            least = Math.min(least, lag(sample));
        }
        return least;
    }

    /** How far a stamp is behind an even clock. */
    private double lag(long sample) {
        return stamp(sample) - sample * periodSeconds;
    }

    private double stamp(long sample) {
        return stamps[(int) (sample % stamps.length)];
    }
}
