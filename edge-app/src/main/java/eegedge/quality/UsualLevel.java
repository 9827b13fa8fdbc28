package eegedge.quality;

/**
 * A channel's usual power in some band: the median over its last half minute of unflagged seconds. If it is offered
 * no such second for long, the wearer has changed and not the signal's quality, so it starts again.
 */
final class UsualLevel {
    private static final int KEPT_SECONDS = 31;
    private static final int LEAST_SECONDS = 2;
    private static final int PATIENCE_SECONDS = 20;

    private final int secondSamples;
    private final double[] powers = new double[KEPT_SECONDS];
    private final double[] sorted = new double[KEPT_SECONDS];
    private int count;
    private int next;
    private double sum;
    private int summed;
    private int samplesSinceLearning;
    private double power = Double.POSITIVE_INFINITY;

    UsualLevel(double rateHz) {
        secondSamples = (int) Math.ceil(rateHz);
    }

    /** Infinite while unknown, so that nothing exceeds it. */
    double power() {
        return power;
    }

    void forget() {
        count = 0;
        next = 0;
        sum = 0;
        summed = 0;
        samplesSinceLearning = 0;
        power = Double.POSITIVE_INFINITY;
    }

    /** Takes the square of a sound sample. */
    void learn(double squared) {
        sum += squared;
        if (++summed == secondSamples) {
            keep(sum / secondSamples);
            sum = 0;
            summed = 0;
            samplesSinceLearning = 0;
        }
    }

    /** Notes a sample that was flagged for exceeding this level. */
    void exceeded() {
        if (++samplesSinceLearning > PATIENCE_SECONDS * secondSamples) {
            forget();
        }
    }

    private void keep(double newPower) {
        powers[next] = newPower;
        next = (next + 1) % KEPT_SECONDS;
        count = Math.min(count + 1, KEPT_SECONDS);
        for (int i = 0; i < count; i++) {
            int place = i;
            for (; place > 0 && sorted[place - 1] > powers[i]; place--) {
                sorted[place] = sorted[place - 1];
            }
            sorted[place] = powers[i];
        }
        if (count >= LEAST_SECONDS) {
            power = (sorted[(count - 1) / 2] + sorted[count / 2]) / 2;
        }
    }
}
