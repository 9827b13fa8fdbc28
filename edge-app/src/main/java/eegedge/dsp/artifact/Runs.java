package eegedge.dsp.artifact;

/** Tracks transients that come close together. A run that outlasts any burst of blinks is a rhythm. */
final class Runs {
    private static final double GAP_SECONDS = 0.7;
    /** Slow blinks come further apart: this many times their rise. */
    private static final double GAP_RISES = 12;
    /** A rhythm may skip a beat. */
    private static final double RHYTHM_GAP_SECONDS = 1.5;

    private static final double LONGEST_BURST_SECONDS = 2.2;
    /** The slow wave of a spike-and-wave complex comes within this time of its spike. */
    private static final double WAVE_SECONDS = 0.5;

    private static final int FEWEST_IN_TRAIN = 3;
    private static final long LONG_AGO = Integer.MIN_VALUE;

    private final Timing timing;
    private long start = LONG_AGO;
    private long end = LONG_AGO;
    private long lastEdge = LONG_AGO;
    private long lastPop = LONG_AGO;
    private long members;

    Runs(Timing timing) {
        this.timing = timing;
    }

    boolean continues(Candidate match) {
        double gapSeconds = GAP_SECONDS;
        if (end - start > timing.samples(LONGEST_BURST_SECONDS)) {
            gapSeconds = RHYTHM_GAP_SECONDS;
        } else if (match.shape.kind == Kind.BLINK) {
            gapSeconds = Math.max(GAP_SECONDS, GAP_RISES * match.shape.widthSeconds);
        }
        return match.at - end < timing.samples(gapSeconds);
    }

    boolean isRhythm(Candidate match) {
        return continues(match) && match.at - start > timing.samples(LONGEST_BURST_SECONDS);
    }

    /** Whether it may be the slow wave of a spike, or the rest of a change of gaze. */
    boolean followsEdge(Candidate match) {
        return match.at - lastEdge < timing.samples(WAVE_SECONDS);
    }

    boolean followsPop(Candidate match) {
        return match.at - lastPop < timing.samples(WAVE_SECONDS);
    }

    void add(Candidate match, boolean sharp) {
        if (!continues(match)) {
            start = match.at;
            members = 0;
        }
        members++;
        end = Math.max(end, match.at);
        if (match.shape.kind == Kind.POP) {
            lastPop = match.at;
        } else if (sharp || match.shape.kind == Kind.MOVEMENT) {
            lastEdge = match.at;
        }
    }

    /** Keeps a run going over a transient that is too young to judge. */
    void prolong(long sample) {
        int gap = timing.samples(GAP_SECONDS);
        if (sample - end < gap && sample - start > gap) {
            end = Math.max(end, sample);
        }
    }

    /** Keeps a train going up to a sample, over a stretch that was busy although nothing was found in it. */
    void bridge(long sample) {
        if (members >= FEWEST_IN_TRAIN && sample - end < timing.samples(RHYTHM_GAP_SECONDS)) {
            end = Math.max(end, sample);
        }
    }

    void restart() {
        start = LONG_AGO;
        end = LONG_AGO;
        lastEdge = LONG_AGO;
        lastPop = LONG_AGO;
    }
}
