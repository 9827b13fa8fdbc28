package eegedge.recording.input.internal;

/**
 * Finds where one channel was cut off at the end of its range. Many writers, ours too, fit the range to the values, so
 * a peak that only touches it does not count.
 */
public final class Clipping {
    /** Two samples either side of a peak can be equal by chance. */
    private static final int LEAST_RUN = 3;
    /** A parabola that stays within a step for three samples or more comes from no further off than this. */
    private static final int ROUNDED_PEAK_STEPS = 4;
    /** A rounded peak of EEG is over sooner. */
    private static final double LONG_RUN_SECONDS = 0.1;

    private final long lowest;
    private final long highest;
    private final long lowestStorable;
    private final long highestStorable;
    private final int longRun;

    private int previous;
    private boolean continues;
    private boolean enteredSteeply;
    private int run;
    /** A bit for each of the last 32 samples, set if it was at a limit. */
    private int touches;

    /** The range is the declared one, in stored values of this many bits. */
    public Clipping(double oneEnd, double otherEnd, int bits, double rateHz) {
        lowest = Math.round(Math.min(oneEnd, otherEnd));
        highest = Math.round(Math.max(oneEnd, otherEnd));
        lowestStorable = -(1L << (bits - 1));
        highestStorable = (1L << (bits - 1)) - 1;
        longRun = (int) Math.max(LEAST_RUN, LONG_RUN_SECONDS * rateHz);
    }

    /** Takes the next stored value, and returns how many samples, ending with it, it shows to be clipped. */
    public int add(int stored) {
        boolean atLimit = isAtLimit(stored);
        touches = touches << 1 | (atLimit ? 1 : 0);
        if (!atLimit || !continues || stored != previous) {
            run = 0;
            enteredSteeply = !continues || Math.abs((long) stored - previous) > ROUNDED_PEAK_STEPS;
        }
        previous = stored;
        continues = true;
        if (!atLimit) {
            return 0;
        }
        int needed = enteredSteeply ? LEAST_RUN : longRun;
        run = Math.min(run + 1, needed + 1);
        if (run == needed) {
            return run;
        }
        // Strong mains swings from one limit to the other too fast for a run.
        return run > needed || 2 * Integer.bitCount(touches) > Integer.SIZE ? 1 : 0;
    }

    /** The next sample is not a measurement. */
    public void skip() {
        continues = false;
    }

    /** Some writers stop one short of the lower end, to be symmetric, and some store values beyond their range. */
    private boolean isAtLimit(int stored) {
        return stored == lowest
                || stored == lowest + 1
                || stored == highest
                || stored <= lowestStorable + 1
                || stored == highestStorable;
    }
}
