package eegedge.stage.internal.heart;

import eegedge.stage.internal.across.Panel;
import java.util.Arrays;

/**
 * Follows the heart from beat to beat, once a {@link BeatSearch} has found it. The model is a peak of height 1 in the
 * {@link BeatPulse}, in Gaussian noise, at an interval that strays from the recent ones as much as those did.
 */
final class BeatFinder {
    /** A beat is known this long after its peak. */
    static final double LOOK_AHEAD_SECONDS = 0.1;

    private static final double SHORTEST_SEARCH_SECONDS = 6;
    private static final double SEARCH_EVERY_SECONDS = 3;
    private static final int EAGER_SEARCHES = 24;
    private static final double LOST_AFTER_SECONDS = 5;

    /** With real ECGs added to one channel, a pulse from beats this high is within 5 a minute in 98% of windows. */
    private static final double TIMELY_SIGMAS = 3.3;

    /** Of an interval. What comes sooner is the T wave. */
    private static final double EARLIEST_PHASE = 0.6;

    /** The rms by which an interval strays, as a share of it: at first, and for the steadiest heart. */
    private static final double FIRST_WAVER = 0.1;

    private static final double LEAST_WAVER = 0.03;
    /** Hearts stray far more often than Gaussian noise does, so the model is this much wider, and has a limit. */
    private static final double WAVER_MARGIN = 1.5;

    private static final double MOST_LOG_ODDS_AGAINST = 10;
    /**
     * The mean share of an interval by which beats miss their time: a heart's is mostly under the first of these, and that of
     * the peaks of a muscle over the last. A new lock starts between them.
     */
    private static final double PUNCTUAL = 0.065;

    private static final double FIRST_MISS = 0.09;
    private static final double RANDOM_MISS = 0.125;
    private static final double MISS_BEATS = 10;

    private static final int REMEMBERED_BEATS = 40;

    final BeatPulse pulse;
    final BeatSearch search;

    private final Panel panel;
    private final double rateHz;
    private final int lookAhead;
    private long soundSince;
    private long nextSearch;
    private int searches;
    private boolean locked;
    private double intervalSamples;
    private double squaredWaver;
    private double miss;
    private long lastBeat;
    private int beats;

    BeatFinder(Panel panel, double rateHz) {
        this.panel = panel;
        this.rateHz = rateHz;
        pulse = new BeatPulse(panel, rateHz);
        search = new BeatSearch(panel, pulse, rateHz);
        lookAhead = samples(LOOK_AHEAD_SECONDS);
    }

    /** Whether the beats stand out so far that hardly any is missed or misplaced. */
    boolean isTimely() {
        return pulse.variance() * TIMELY_SIGMAS * TIMELY_SIGMAS < 1;
    }

    /** Whether the beats have shown that they are no chance peaks, by keeping time since the search or by staying high. */
    boolean isProven() {
        return miss < PUNCTUAL || (isTimely() && beats >= REMEMBERED_BEATS / 2);
    }

    /** How many beats the pattern is the mean of. */
    int beats() {
        return beats;
    }

    double intervalSamples() {
        return intervalSamples;
    }

    /** Moves on to a sample that the pulse has taken, and says whether a beat peaked the look-ahead before it. */
    boolean sample(long now) {
        pulse.observe(now);
        if (panel.isPaused()) {
            lose(now);
        }
        if (!locked) {
            return false;
        }
        // Only samples that have yet to be judged are summed again, so no summit can slip past.
        int stride = lookAhead / 2;
        if (now % stride == 0) {
            pulse.aimNow(now);
            pulse.project(now + 1 - stride, now);
        } else {
            pulse.project(now);
        }
        long at = now - lookAhead;
        boolean beat = isBeat(at);
        if (beat) {
            follow(at);
        }
        locked = at - lastBeat < samples(LOST_AFTER_SECONDS) && (isTimely() || miss < RANDOM_MISS);
        return beat && locked;
    }

    /** Looks through the last seconds if it is time to, and says whether it has locked on. */
    boolean locksOn(long now) {
        if (locked || now < nextSearch || now - soundSince < samples(SHORTEST_SEARCH_SECONDS)) {
            return false;
        }
        // Most heads show no heartbeat, so after the first tries each stretch is searched only once.
        nextSearch = now + samples(++searches < EAGER_SEARCHES ? SEARCH_EVERY_SECONDS : BeatPulse.KEPT_SECONDS);
        if (search.finds(Math.max(soundSince, now - samples(BeatPulse.KEPT_SECONDS)), now, searches)) {
            lock(now);
        }
        return locked;
    }

    void lose(long now) {
        locked = false;
        soundSince = now;
        nextSearch = now;
    }

    void restart() {
        lose(0);
        searches = 0;
        pulse.restart();
    }

    /** Bayes's rule moves the limit up from half a beat's height, the further a peak lies from when one is due. */
    private boolean isBeat(long at) {
        double height = pulse.sum.get(at);
        double phase = (double) (at - lastBeat) / intervalSamples;
        if (phase <= EARLIEST_PHASE || height <= 0.5) {
            return false;
        }
        double due = Math.max(1, Math.rint(phase));
        double variance = due * WAVER_MARGIN * WAVER_MARGIN * (squaredWaver + LEAST_WAVER * LEAST_WAVER);
        double logOddsAgainst = Math.min(MOST_LOG_ODDS_AGAINST, (phase - due) * (phase - due) / (2 * variance));
        return height > 0.5 + pulse.variance() * logOddsAgainst && pulse.isSummit(at, lookAhead);
    }

    private void lock(long now) {
        Arrays.fill(pulse.pattern, 0);
        for (beats = 0; beats < search.foundCount; beats++) {
            for (int row = 0; row < panel.size; row++) {
                pulse.pattern[row] += pulse.bandUv[row].get(search.found[beats]) / search.foundCount;
            }
        }
        pulse.aim();
        pulse.project(now - 2L * lookAhead, now);
        lastBeat = search.found[search.foundCount - 1];
        intervalSamples = search.intervalSamples;
        squaredWaver = FIRST_WAVER * FIRST_WAVER;
        miss = FIRST_MISS;
        searches = 0;
        locked = true;
    }

    private void follow(long at) {
        double interval = (double) (at - lastBeat);
        lastBeat = at;
        double phase = interval / intervalSamples;
        miss += (Math.abs(phase - Math.max(1, Math.rint(phase))) - miss) / MISS_BEATS;
        boolean steady = BeatSearch.isSteady(interval, intervalSamples);
        if (steady) {
            double stray = interval / intervalSamples - 1;
            squaredWaver += 0.1 * (stray * stray - squaredWaver);
            intervalSamples += 0.2 * (interval - intervalSamples);
        }
        beats = Math.min(beats + 1, REMEMBERED_BEATS);
        for (int row = 0; row < panel.size; row++) {
            pulse.pattern[row] += (pulse.bandUv[row].get(at) - pulse.pattern[row]) / beats;
        }
        pulse.aim();
    }

    private int samples(double seconds) {
        return (int) Math.max(1, Math.round(seconds * rateHz));
    }
}
