package eegedge.quality;

/** Finds an input that repeats one value, or shows no more than the converter's own noise. */
final class FlatDetector {
    private static final double STUCK_SECONDS = 0.15;
    private static final double QUIET_SECONDS = 0.5;
    private static final int LEAST_SAMPLES = 12;

    private final double rangeCounts;
    private final int stuckSamples;
    private final int quietSamples;
    private int previous;
    private int lowest;
    private int highest;
    private int stuck;
    private int quiet;

    FlatDetector(double rangeCounts, double rateHz) {
        this.rangeCounts = rangeCounts;
        stuckSamples = (int) Math.max(LEAST_SAMPLES, STUCK_SECONDS * rateHz);
        quietSamples = (int) Math.max(LEAST_SAMPLES, QUIET_SECONDS * rateHz);
    }

    void reset() {
        stuck = 0;
        quiet = 0;
    }

    boolean add(int counts) {
        stuck = counts == previous ? Math.min(stuck + 1, stuckSamples) : 1;
        previous = counts;
        lowest = Math.min(lowest, counts);
        highest = Math.max(highest, counts);
        if (quiet == 0 || (long) highest - lowest > rangeCounts) {
            lowest = counts;
            highest = counts;
            quiet = 0;
        }
        quiet = Math.min(quiet + 1, quietSamples);
        return stuck == stuckSamples || quiet == quietSamples;
    }
}
