package eegedge.recording.input.internal;

/**
 * Finds the losses in a stream that has time stamps. A late stamp and a loss look alike at first, so after a leap the
 * samples are held back: lateness is made up for, and a loss is not. A counter, where there is one, has the last word.
 */
public final class StampedSamples {
    /** How long a leap is given to be made up, where nobody waits for the samples. */
    public static final double FILE_PATIENCE_SECONDS = 10;

    public static final int NO_COUNTER = -1;

    /** No delivery takes stamps back by this much, so it is their clock that has jumped. */
    private static final double WILD_SECONDS = 1;

    /** Nobody records a moment, and then pauses for this long. */
    private static final double LONG_PAUSE_SECONDS = 60;

    private static final int MOST_HELD_VALUES = 1 << 21;

    private final double periodSeconds;
    private final int counterPosition;
    private final StreamCounter counter = new StreamCounter();
    private final StampLags lags;
    /** Rings, by the number of the sample as it came. */
    private final double[] stamps;

    private final double[][] values;
    private long taken;
    private long given;
    private long lost;
    /** How far wild stamps are ahead of the clock that the others keep. */
    private double wildSeconds;
    /** While a leap is held: the lag that would make it up, and the next sample to look at. */
    private double usualLag = Double.NaN;

    private long watched;

    /** The counter is the value at that position, unless it is {@link #NO_COUNTER}. */
    public StampedSamples(double rateHz, int channels, int counterPosition, double patienceSeconds) {
        periodSeconds = 1 / rateHz;
        this.counterPosition = counterPosition;
        int patience = (int) Math.max(4, Math.min(MOST_HELD_VALUES / (channels + 4.0), patienceSeconds * rateHz));
        lags = new StampLags(rateHz, patience);
        stamps = new double[patience];
        values = new double[patience][channels];
    }

    /** Takes a sample. Call {@link #next} until it returns false before adding another. */
    public void add(double stampSeconds, double[] source, int offset) {
        int slot = (int) (taken++ % stamps.length);
        System.arraycopy(source, offset, values[slot], 0, values[slot].length);
        stamps[slot] = stampSeconds;
        lags.add(stampSeconds);
    }

    /**
     * Moves to the next sample that can be placed, if there is one.
     *
     * @param now whether to judge by what there is, since no more will come for a while
     */
    public boolean next(boolean now) {
        boolean mayWait = !now && taken - given < stamps.length;
        if (given == taken || (given == 0 && mayWait && taken < lags.recent)) {
            return false;
        }
        if (given == 0) {
            findWildStart();
        }
        double step = lags.step(given);
        boolean leaps = !Double.isNaN(usualLag) || lags.leaps(given);
        boolean comesBack = wildSeconds != 0 && Math.abs(wildSeconds + step) < Math.abs(wildSeconds) / 4;
        boolean open = leaps && !comesBack && !isMadeUp();
        if (open && mayWait) {
            return false;
        }
        usualLag = Double.NaN;
        lost = 0;
        if (comesBack || step < -WILD_SECONDS || (open && isWild(step))) {
            wildSeconds = comesBack ? 0 : wildSeconds + step;
            lags.absorb(given, step);
        } else if (open) {
            lost = lags.lostAt(given);
        }
        given++;
        lost = counterPosition == NO_COUNTER ? lost : counter.lostBefore(values()[counterPosition], lost);
        if (lost > 0) {
            lags.absorb(given - 1, lost * periodSeconds);
        }
        return true;
    }

    /** How many samples were lost just before this one. */
    public long lostBefore() {
        return lost;
    }

    /** This sample's stamp, mended if it was wild. */
    public double stampSeconds() {
        return stamps[(int) ((given - 1) % stamps.length)] - wildSeconds;
    }

    /** They are reused. */
    public double[] values() {
        return values[(int) ((given - 1) % values.length)];
    }

    private boolean isMadeUp() {
        if (Double.isNaN(usualLag)) {
            usualLag = lags.usualLag(given);
            watched = given + 1;
        }
        while (watched < taken && lags.lag(watched) > usualLag) {
            watched++;
        }
        // A wild leap is undone too, but must be mended.
        return watched < taken && !isWild(lags.step(given));
    }

    private boolean isWild(double step) {
        boolean atAnEnd = Math.min(given, taken - given) < lags.recent;
        return step > WILD_SECONDS && ((step > LONG_PAUSE_SECONDS && atAnEnd) || lags.isUndone(given));
    }

    /** Where the first few stamps are far from those that follow, it is they that are wild. */
    private void findWildStart() {
        double ahead = lags.lag(0) - lags.lag(Math.min(taken, lags.recent) - 1);
        wildSeconds = Math.abs(ahead) > LONG_PAUSE_SECONDS ? ahead : 0;
    }
}
