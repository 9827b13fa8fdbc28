package eegedge.recording.input.internal;

/**
 * How far each stamp of a stream is behind an even clock, and what a rise of that lag means.
 *
 * <p>The model: a lag is a slow drift, plus lateness that comes and goes, plus a period for each sample that was lost.
 * Lateness moves the lag within an envelope, and only a loss moves the envelope for good.
 */
final class StampLags {
    /** Holds two of the longest bursts that a Cyton's dongle was seen to send, of 310 samples. */
    private static final double ENVELOPE_SECONDS = 3;

    /** Short enough that an oscillator's drift stays far below a period. */
    private static final double RECENT_SECONDS = 0.5;

    private static final int MOST_ENVELOPE_SAMPLES = 8192;

    final int recent;

    private final double periodSeconds;
    private final int envelope;
    /** A ring, by the number of the sample as it came. */
    private final double[] lags;

    private long taken;

    StampLags(double rateHz, int samplesAhead) {
        periodSeconds = 1 / rateHz;
        envelope = (int) Math.max(12, Math.min(MOST_ENVELOPE_SAMPLES, ENVELOPE_SECONDS * rateHz));
        recent = (int) (envelope * RECENT_SECONDS / ENVELOPE_SECONDS);
        lags = new double[envelope + samplesAhead + 1];
    }

    void add(double stampSeconds) {
        lags[(int) (taken % lags.length)] = stampSeconds - taken * periodSeconds;
        taken++;
    }

    /** By how much more than a period this stamp follows the one before. */
    double step(long sample) {
        return sample == 0 ? 0 : lag(sample) - lag(sample - 1);
    }

    /** Takes a step that has been explained out of the past, which is then comparable with what follows. */
    void absorb(long sample, double seconds) {
        for (long earlier = Math.max(0, sample - envelope); earlier < sample; earlier++) {
            lags[(int) (earlier % lags.length)] += seconds;
        }
    }

    /** Whether the step stands out from the recent jitter. */
    boolean leaps(long sample) {
        return step(sample) > periodSeconds / 2 && step(sample) > largestFall(sample - recent, sample);
    }

    /** The lag at or below which the leap counts as made up. Even stamps have none, since drift could reach it. */
    double usualLag(long sample) {
        double jitter = largestFall(sample - recent, sample);
        return jitter < periodSeconds / 4 ? Double.NEGATIVE_INFINITY : extreme(sample - recent, sample, -1) + jitter;
    }

    /** Whether a later stamp takes the leap back in one step. */
    boolean isUndone(long sample) {
        double half = step(sample) / 2;
        for (long later = sample + 1; later < taken; later++) {
            if (step(later) < -half && lag(later) < lag(sample) - half) {
                return true;
            }
        }
        return false;
    }

    /** The samples that were lost at a leap, as far as the stamps so far show. */
    long lostAt(long sample) {
        if (isEvenAround(sample)) {
            return isUndone(sample) ? 0 : Math.round(step(sample) / periodSeconds);
        }
        long from = Math.max(0, sample - envelope);
        long to = Math.min(taken, sample + envelope);
        long before = (from + sample + 1) / 2;
        long after = (sample + to) / 2;
        double floor = extreme(from, sample, -1);
        double lasting = extreme(sample, to, -1) - floor;
        double wobble = wobble(from, before, sample, -1);
        // Some senders date a burst by its first sample, and then it is the top of the envelope that holds still.
        if (wobble > 2 * (periodSeconds + wobble(from, before, sample, 1))) {
            wobble = wobble(from, before, sample, 1);
            lasting = Math.min(lasting, extreme(sample, to, 1) - extreme(from, sample, 1));
        }
        // A loss only adds to the lag, so after the leap only its falls measure jitter. One of them may be the leap's
        // own.
        double jitter = Math.max(
                extreme(from, sample, 1) - floor, Math.min(largestFall(sample, after), largestFall(after, to)));
        boolean littleSeen = Math.min(sample - from, to - sample) < envelope / 2;
        boolean madeUp = extreme(sample, taken, -1) - floor < lasting / 2;
        boolean catchingUp = taken - sample > 1 && lag(sample) - lag(taken - 1) > (taken - sample) * periodSeconds / 2;
        return lasting > (littleSeen ? 3 : 1) * jitter + wobble && !madeUp && !catchingUp
                ? Math.round(lasting / periodSeconds)
                : 0;
    }

    double lag(long sample) {
        return lags[(int) (sample % lags.length)];
    }

    /** A sender that stamps whole chunks looks even within each, but steps back at every other one. */
    private boolean isEvenAround(long sample) {
        int stepsBack = 0;
        for (long other = Math.max(1, sample - envelope + 1); other < taken; other++) {
            stepsBack += step(other) < -step(sample) / 4 ? 1 : 0;
        }
        return stepsBack <= 1
                && largestFall(sample - recent, sample) < periodSeconds / 4
                && largestFall(sample, Math.min(taken, sample + recent)) < periodSeconds / 4;
    }

    private double wobble(long from, long middle, long to, int sign) {
        return middle == to ? 0 : Math.abs(extreme(from, middle, sign) - extreme(middle, to, sign));
    }

    private double largestFall(long from, long to) {
        double highest = Double.NEGATIVE_INFINITY;
        double fall = 0;
        for (long sample = Math.max(0, from); sample < to; sample++) {
            highest = Math.max(highest, lag(sample));
            fall = Math.max(fall, highest - lag(sample));
        }
        return fall;
    }

    /** The highest lag for a sign of 1, and the lowest for -1. */
    private double extreme(long from, long to, int sign) {
        double most = Double.NEGATIVE_INFINITY;
        for (long sample = Math.max(0, from); sample < to; sample++) {
            most = Math.max(most, sign * lag(sample));
        }
        return sign * most;
    }
}
