package eegedge.dsp.artifact;

/** Looks through the delay line for the next transient to judge. It offers each place once. */
final class Search {
    /** A peak is given up at this age, when its rise is about to leave the delay line. */
    static final double STALE_SECONDS = 0.95;
    /** Half the length of a transient's peak. */
    static final double CORE_SECONDS = 0.15;
    /** How much of the past the search and the judge read. */
    static final double WINDOW_SECONDS = STALE_SECONDS + Judge.FLANK_SECONDS;

    /** A peak is judged once it is this old. */
    private static final double RIPE_SECONDS = 0.45;
    /** The search skips ticks below this height, and matches below this score. */
    private static final double SCOUT_SIGMAS = 1.8;

    private static final double SCOUT_SCORE = 3.6;
    /** A strong match gives way to a later one only if that is so much stronger, or a train would lose its first. */
    private static final double SIDE_LOBE_RATIO = 1.15;
    /** The same where only the tail of the earlier one's template reaches the later one. */
    private static final double FAR_LOBE_RATIO = 3;
    /** The least height of the next blink of a train, as a share of the one before. */
    private static final double FOLLOWER_SHARE = 0.4;

    private static final double SOONEST_FOLLOWER_SECONDS = 0.16;
    /** As far as a fit can bend. */
    private static final double LATEST_FOLLOWER_SECONDS = 1.5;

    private static final double RIPE_FOLLOWER_SECONDS = 0.2;
    private static final double OLDEST_FOLLOWER_SECONDS = 0.7;

    /** The signal in which followers are found: {@link #rigid}, whitened. */
    final Trace unfitted;

    /** The input less the transients as they were matched, before their fits bent them. */
    private final Trace rigid;

    private final Timing timing;
    private final Background background;
    private final Residual residual;
    private final Matcher matcher;
    private final Runs runs;
    private final int coreTicks;
    /** By tick: 1 where a transient may still be found. */
    private final Trace open;
    /** Nothing is to be found before this tick. */
    private long searchedTicks;

    private long firstUsableTick;

    Search(Timing timing, Background background, Residual residual, Matcher matcher, Runs runs) {
        this.timing = timing;
        this.background = background;
        this.residual = residual;
        this.matcher = matcher;
        this.runs = runs;
        coreTicks = timing.ticks(CORE_SECONDS);
        open = new Trace(timing.ticks(WINDOW_SECONDS));
        rigid = new Trace(timing.ticks(WINDOW_SECONDS) + Background.ORDER);
        unfitted = new Trace(timing.ticks(WINDOW_SECONDS));
    }

    /** Notes the newest tick's standing. */
    void admit(boolean usable, boolean real) {
        open.set(residual.newestTick(), usable && real ? 1 : 0);
        if (!usable) {
            firstUsableTick = residual.newestTick() + coreTicks;
        }
    }

    /** A new fit may uncover what it overshadowed. */
    void lookAgain() {
        searchedTicks = 0;
    }

    void restart() {
        searchedTicks = 0;
        firstUsableTick = 0;
    }

    /** Finds the strongest match, unless it is too young: an older, weaker one may be only its side lobe. */
    boolean strongest(Candidate found) {
        long newest = residual.newestTick();
        long ripe = newest - timing.ticks(RIPE_SECONDS);
        long first = Math.max(Math.max(firstUsableTick, searchedTicks), newest - timing.ticks(STALE_SECONDS));
        long last = ripe;
        long bestTick = -1;
        double best = SCOUT_SCORE;
        for (long tick = first; tick <= last; tick++) {
            double score = open.get(tick) > 0 && standsOut(tick) ? matcher.scout(residual.white, tick, newest) : 0;
            if (score > (bestTick < 0 ? best : best * leadNeeded(tick - bestTick, best))) {
                best = score;
                bestTick = tick;
                last = Math.min(newest - 3, tick + 5L * coreTicks);
            }
        }
        if (bestTick < 0) {
            searchedTicks = ripe + 1;
            return false;
        }
        if (bestTick > ripe) {
            if (best > Judge.STRONG_SCORE) {
                runs.prolong(bestTick * timing.stride());
            }
            return false;
        }
        matcher.identify(residual.white, bestTick, newest, false, found);
        close(bestTick);
        return true;
    }

    /** How much stronger a match must be to take the place of an earlier one. */
    private double leadNeeded(long ticksLater, double earlierScore) {
        if (ticksLater > 3L * coreTicks) {
            return FAR_LOBE_RATIO;
        }
        return ticksLater > coreTicks && earlierScore > Judge.STRONG_SCORE ? SIDE_LOBE_RATIO : 1;
    }

    /** A blink's fit bends to absorb one that follows closely, so that one is looked for in the unfitted signal. */
    boolean follower(JointFit fit, Candidate found) {
        Transient leader = fit.latestBlink();
        if (leader == null) {
            return false;
        }
        long newest = residual.newestTick();
        long leaderTick = (leader.start + timing.samples(Shape.LEAD_SECONDS)) / timing.stride();
        long first = Math.max(
                leaderTick + timing.ticks(Math.max(SOONEST_FOLLOWER_SECONDS, 3 * leader.shape.widthSeconds)),
                newest - timing.ticks(OLDEST_FOLLOWER_SECONDS));
        long last = Math.min(
                leaderTick + timing.ticks(LATEST_FOLLOWER_SECONDS), newest - timing.ticks(RIPE_FOLLOWER_SECONDS));
        if (first > last) {
            return false;
        }
        for (long tick = first - 2L * coreTicks - Background.ORDER; tick <= newest; tick++) {
            double value = residual.observed.get(tick);
            for (int slot = 0; slot < fit.count(); slot++) {
                value -= fit.get(slot).rigidAt(tick * timing.stride());
            }
            rigid.set(tick, value);
            unfitted.set(tick, background.whiten(rigid, tick));
        }
        double before = matcher.blinkSize(unfitted, first - 1, newest) / leader.size;
        double here = matcher.blinkSize(unfitted, first, newest) / leader.size;
        for (long tick = first; tick <= last; tick++) {
            double after = matcher.blinkSize(unfitted, tick + 1, newest) / leader.size;
            if (here > FOLLOWER_SHARE && here >= before && here > after && open.get(tick) > 0) {
                matcher.identify(unfitted, tick, newest, true, found);
                boolean alike = found.size * leader.size > 0;
                if (alike) {
                    close(tick);
                }
                return alike;
            }
            before = here;
            here = after;
        }
        return false;
    }

    private boolean standsOut(long tick) {
        double least = SCOUT_SIGMAS * background.sigma();
        double value = residual.plain.get(tick + 1);
        return Math.abs(value) > least || Math.abs(value - residual.plain.get(tick - coreTicks)) > 1.5 * least;
    }

    private void close(long tick) {
        for (long near = tick - coreTicks * 2 / 3; near <= tick + coreTicks * 2 / 3; near++) {
            open.set(near, 0);
        }
    }
}
