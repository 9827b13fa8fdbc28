package eegedge.dsp.artifact;

/**
 * Decides whether a match is an artifact or may be the brain's own. Scores are in standard errors of the match, and
 * heights in multiples of the EEG's rms.
 */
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
    /** A match beyond this score and height is no chance wave of the usual EEG. */
    static final double STRONG_SCORE = 8;

    private static final double STRONG_HEIGHT = 4;
    private static final double SPIKE_HEIGHT = 6;
    private static final double FOLLOWER_SCORE = 5.5;
    private static final double FIRST_BLINK_SCORE = 9;
    private static final double FIRST_BLINK_HEIGHT = 5;
    private static final double FAMILIAR_BLINK_SCORE = 3.8;
    private static final double FAMILIAR_BLINK_HEIGHT = 2.5;
    /** From this score and height on, a match vouches for later ones as fully as a certain blink. */
    private static final double VOUCHING_SCORE = 6.5;

    private static final double VOUCHING_HEIGHT = 4.5;
    private static final double LEAST_BELIEF = 0.1;
    /** The novelty of a blink that is just like one recent blink. */
    private static final double FAMILIAR = 0.6;
    /** The brain makes slow waves too, so a first blink that rises more slowly than this needs a higher score. */
    private static final double USUAL_RISE_SECONDS = 0.054;

    private static final double SLOWNESS_PENALTY = 0.6;

    /** Whitened EEG stays below these; more means that the model does not hold here, and lowers the score. */
    private static final double USUAL_FLANK = 1.1;

    private static final double USUAL_ROUGHNESS = 1.5;
    /** So many times the usual roughness is muscle or a spike. */
    private static final double ROUGH = 2;

    /** So many times the usual flank holds transients that the search has missed. */
    private static final double BUSY_FLANK = 1.5;

    private static final double ROUGH_SECONDS = 0.25;

    /** So many swings in this time are a rhythm of about 7 Hz or more. */
    private static final int RHYTHM_SWINGS = 6;

    private static final double RHYTHM_SECONDS = 0.45;

    private final Timing timing;
    private final Trace plain;
    private final Background background;
    private final BlinkHabits habits;
    private final Runs runs;

    Judge(Timing timing, Trace plain, Background background, BlinkHabits habits, Runs runs) {
        this.timing = timing;
        this.plain = plain;
        this.background = background;
        this.habits = habits;
        this.runs = runs;
    }

    /** @param follower whether it repeats a blink just before it, which then fills its flank */
    Verdict judge(Candidate match, Trace white, long newestTick, boolean follower) {
        double height = Math.abs(match.size) / background.sigma();
        double roughness = roughness(match, white, newestTick);
        double flank = follower ? 1 : flank(match, white);
        double score = match.score / Math.max(flank, roughness);
        boolean strong = match.score > STRONG_SCORE && height > STRONG_HEIGHT;
        boolean sharp = match.shape.kind.sharp() || (roughness > ROUGH && match.score / roughness < STRONG_SCORE);
        if (strong && flank > BUSY_FLANK) {
            runs.bridge(match.at);
        }
        boolean rhythm = runs.isRhythm(match);
        boolean unfamiliar = habits.novelty(match) > FAMILIAR;
        if (unfamiliar && !follower && isCrestOfFastRhythm(match, newestTick)) {
            return Verdict.LEAVE;
        }
        // The first blink of a fast train can pass for a pop, which must not hide the rest.
        boolean afterEdge = runs.followsEdge(match) || (runs.followsPop(match) && unfamiliar);

        boolean fits;
        if (match.shape.kind == Kind.BLINK) {
            boolean chew = unfamiliar && roughness > ROUGH;
            fits = !rhythm
                    && !chew
                    && !afterEdge
                    && (follower ? score > FOLLOWER_SCORE : likelyBlink(match, score, height));
        } else {
            fits = !runs.continues(match) && score > STRONG_SCORE && height > SPIKE_HEIGHT;
        }
        if (strong || fits) {
            runs.add(match, sharp);
        }
        if (fits) {
            return Verdict.FIT;
        }
        if (!strong) {
            return Verdict.LEAVE;
        }
        if (sharp || (afterEdge && rhythm)) {
            return rhythm ? Verdict.LEAVE : Verdict.IGNORE;
        }
        if (rhythm) {
            return Verdict.RHYTHM;
        }
        return unfamiliar && isCrestOfLoudEeg(match) ? Verdict.LEAVE : Verdict.MOVEMENT;
    }

    /** Whether swings as large follow it faster than anyone can blink, as at the onset of alpha. */
    private boolean isCrestOfFastRhythm(Candidate match, long newestTick) {
        long tick = match.at / timing.stride();
        long last = Math.min(newestTick, tick + timing.ticks(RHYTHM_SECONDS));
        return plain.swings(tick, last, Math.abs(match.size)) >= RHYTHM_SWINGS;
    }

    /** Whether it is high only for the usual EEG, and not for the second before it. */
    private boolean isCrestOfLoudEeg(Candidate match) {
        return Math.abs(match.size) < STRONG_HEIGHT * flankRms(match, plain);
    }

    /** A first blink must be beyond doubt. One that resembles the wearer's recent ones needs less. */
    private boolean likelyBlink(Candidate match, double score, double height) {
        double novelty = habits.novelty(match);

        double doubt = novelty * Math.sqrt(novelty);
        double belief = Ramp.between(FAMILIAR_BLINK_SCORE, VOUCHING_SCORE, score)
                * Ramp.between(FAMILIAR_BLINK_HEIGHT, VOUCHING_HEIGHT, height);
        if (belief > LEAST_BELIEF) {
            habits.remember(match, belief);
        }
        double slowness = Math.max(0, match.shape.widthSeconds / USUAL_RISE_SECONDS - 1);
        double firstScore = FIRST_BLINK_SCORE * (1 + SLOWNESS_PENALTY * slowness);
        return score > FAMILIAR_BLINK_SCORE + (firstScore - FAMILIAR_BLINK_SCORE) * doubt
                && height > FAMILIAR_BLINK_HEIGHT + (FIRST_BLINK_HEIGHT - FAMILIAR_BLINK_HEIGHT) * doubt;
    }

    /** How many times louder than usual the second before a match is, and at least 1. */
    private double flank(Candidate match, Trace white) {
        return Math.max(1, flankRms(match, white) / USUAL_FLANK);
    }

    private double flankRms(Candidate match, Trace signal) {
        long tick = match.at / timing.stride();
        return signal.rms(tick - timing.ticks(FLANK_SECONDS), tick - timing.ticks(Search.CORE_SECONDS));
    }

    /** The same for the fastest activity, which a blink does not add to: around a slow match, or after a sharp one. */
    private double roughness(Candidate match, Trace white, long newestTick) {
        int half = timing.ticks(ROUGH_SECONDS);
        boolean sharp = match.shape.kind.sharp();
        long from = match.at / timing.stride() + (sharp ? timing.ticks(Search.CORE_SECONDS) : -half);
        long to = Math.min(newestTick, from + (sharp ? half : 2L * half));
        double sum = 0;
        for (long i = from; i < to; i++) {
            double jerk = white.get(i + 1) - 3 * white.get(i) + 3 * white.get(i - 1) - white.get(i - 2);
            sum += jerk * jerk / (1 + 9 + 9 + 1);
        }
        return Math.max(1, Math.sqrt(sum / (double) Math.max(1, to - from)) / USUAL_ROUGHNESS);
    }
}
