package eegedge.dsp.artifact;

/** Decides whether a match is an artifact or may be the brain's own. */
final class Judge {
    enum Verdict {
        LEAVE,
        /** Not for this stage to remove, but not EEG to learn from either. */
        IGNORE,
        FIT,
        /** Large and slow, but not safe to subtract. */
        MOVEMENT,
        /** Part of a lasting rhythm, which must pass untouched. */
        RHYTHM
    }

    /** The left flank that a match must stand out against. */
    static final double FLANK_SECONDS = 1;

    private static final double CORE_SECONDS = 0.15;
    private static final double ROUGH_SECONDS = 0.25;
    /** Transients closer than this form a run, and a run that outlasts any burst of blinks is a rhythm. */
    private static final double RUN_GAP_SECONDS = 0.7;

    private static final double LONGEST_RUN_SECONDS = 2.2;
    /** The slow wave of a spike-and-wave complex comes within this time of its spike. */
    private static final double WAVE_SECONDS = 0.5;

    // Scores are in standard errors of the match, and heights in multiples of the EEG's rms.
    private static final double FIRST_BLINK_SCORE = 7.5;
    private static final double FIRST_BLINK_HEIGHT = 5;
    private static final double FAMILIAR_BLINK_SCORE = 3.8;
    private static final double FAMILIAR_BLINK_HEIGHT = 2.5;
    private static final double FOLLOWER_SCORE = 5;
    private static final double STRONG_SCORE = 8;
    private static final double STRONG_HEIGHT = 4;
    private static final double SPIKE_HEIGHT = 6;
    /** The brain makes slow waves too, so a blink that rises more slowly than this needs a higher score. */
    private static final double USUAL_RISE_SECONDS = 0.054;

    private static final double SLOWNESS_PENALTY = 0.25;
    /** Whitened EEG stays below these; more means that the model does not hold here, and lowers the score. */
    private static final double USUAL_FLANK = 1.1;

    private static final double USUAL_ROUGHNESS = 1.5;

    private final Timing timing;
    private final Background background;
    private final BlinkHabits habits;
    private long runStart;
    private long runEnd;
    private long lastSharp;

    Judge(Timing timing, Background background, BlinkHabits habits) {
        this.timing = timing;
        this.background = background;
        this.habits = habits;
        restart();
    }

    void restart() {
        runStart = Integer.MIN_VALUE;
        runEnd = Integer.MIN_VALUE;
        lastSharp = Integer.MIN_VALUE;
    }

    /** Keeps a run going over a strong match that is too young to judge. */
    void notice(long sample, double score) {
        if (score > STRONG_SCORE
                && sample - runEnd < timing.samples(RUN_GAP_SECONDS)
                && sample - runStart > timing.samples(RUN_GAP_SECONDS)) {
            runEnd = Math.max(runEnd, sample);
        }
    }

    /** @param follower whether it repeats a blink just before it, which then fills its flank */
    Verdict judge(Candidate match, Trace white, long newestTick, boolean follower) {
        long tick = match.at / timing.stride();
        double height = Math.abs(match.size) / background.sigma();
        double flank = follower ? 1 : Math.max(1, flankRms(white, tick) / USUAL_FLANK);
        boolean strong = match.score > STRONG_SCORE && height > STRONG_HEIGHT;
        boolean sharp = match.shape.kind == Kind.SPIKE || match.shape.kind == Kind.POP;
        long roughFrom = sharp ? tick + timing.ticks(CORE_SECONDS) : tick - timing.ticks(ROUGH_SECONDS);
        double roughness =
                roughness(white, roughFrom, Math.min(newestTick, tick + timing.ticks(sharp ? 0.4 : ROUGH_SECONDS)))
                        / USUAL_ROUGHNESS;
        double score = match.score / Math.max(flank, roughness);
        boolean inRun = match.at - runEnd
                < timing.samples(
                        runEnd - runStart > timing.samples(LONGEST_RUN_SECONDS)
                                ? 1.5
                                : match.shape.kind == Kind.BLINK
                                        ? Math.max(RUN_GAP_SECONDS, 12 * match.shape.widthSeconds)
                                        : RUN_GAP_SECONDS);
        boolean rhythm = inRun && match.at - runStart > timing.samples(LONGEST_RUN_SECONDS);
        boolean afterSpike = match.at - lastSharp < timing.samples(WAVE_SECONDS);
        boolean rough = match.score / Math.max(1, roughness) < STRONG_SCORE && roughness > 2;

        boolean fits = !rhythm
                && switch (match.shape.kind) {
                    case BLINK ->
                        !afterSpike && (follower ? score > FOLLOWER_SCORE : likelyBlink(match, score, height));
                    case SPIKE, POP, MOVEMENT -> !inRun && score > STRONG_SCORE && height > SPIKE_HEIGHT;
                };

        if (strong || fits || follower) {
            runStart = inRun ? runStart : match.at;
            runEnd = Math.max(runEnd, match.at);
            lastSharp = sharp || rough ? match.at : lastSharp;
        }
        if (fits) {
            return Verdict.FIT;
        }
        if (rhythm && strong && !sharp && !rough && !afterSpike) {
            return Verdict.RHYTHM;
        }
        return strong && !sharp && !rough && !afterSpike
                ? Verdict.MOVEMENT
                : strong && !rhythm ? Verdict.IGNORE : Verdict.LEAVE;
    }

    /** A first blink must be beyond doubt. One that resembles the wearer's recent ones needs less. */
    private boolean likelyBlink(Candidate match, double score, double height) {
        double novelty = habits.novelty(match);
        score /= 1 + SLOWNESS_PENALTY * Math.max(0, match.shape.widthSeconds / USUAL_RISE_SECONDS - 1);
        double belief = Ramp.between(FAMILIAR_BLINK_SCORE, FIRST_BLINK_SCORE, score)
                * Ramp.between(FAMILIAR_BLINK_HEIGHT, FIRST_BLINK_HEIGHT, height);
        if (belief > 0.1) {
            habits.remember(match, belief);
        }
        return score > FAMILIAR_BLINK_SCORE + (FIRST_BLINK_SCORE - FAMILIAR_BLINK_SCORE) * novelty
                && height > FAMILIAR_BLINK_HEIGHT + (FIRST_BLINK_HEIGHT - FAMILIAR_BLINK_HEIGHT) * novelty;
    }

    private double flankRms(Trace white, long tick) {
        long from = tick - timing.ticks(FLANK_SECONDS);
        long to = tick - timing.ticks(CORE_SECONDS);
        double sum = 0;
        for (long i = from; i < to; i++) {
            sum += white.get(i) * white.get(i);
        }
        return Math.sqrt(sum / (double) (to - from));
    }

    /** The rms of the fastest activity around a tick: 1 for EEG and for a blink, far more for muscle or a spike. */
    private double roughness(Trace white, long from, long to) {
        double sum = 0;
        for (long i = from; i < to; i++) {
            double jerk = white.get(i + 1) - 3 * white.get(i) + 3 * white.get(i - 1) - white.get(i - 2);
            sum += jerk * jerk / 20;
        }
        return Math.sqrt(sum / (double) (to - from));
    }
}
