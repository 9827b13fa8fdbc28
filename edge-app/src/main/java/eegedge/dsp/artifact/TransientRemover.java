package eegedge.dsp.artifact;

import eegedge.dsp.filter.Biquad;
import java.util.List;

/**
 * Finds blinks and their look-alikes in one channel and estimates their waveforms. Eight times a second it refits the
 * recent transients to all that has arrived, searches what they leave unexplained for another, and writes out the
 * stretch that is about to leave the delay line.
 */
public final class TransientRemover {
    /** Its input has passed a {@link DriftBlocker} with this corner. */
    public static final double DRIFT_HZ = 0.02;

    public static final double DELAY_SECONDS = 1.2;

    private static final double HOP_SECONDS = 0.125;
    /** A peak is judged once it is this old, and given up when its rise is about to leave the delay line. */
    private static final double RIPE_SECONDS = 0.45;

    private static final double STALE_SECONDS = 0.95;
    private static final double CORE_SECONDS = 0.15;
    /** The search skips ticks below this height, and matches below this score. */
    private static final double SCOUT_SIGMAS = 1.5;

    private static final double SCOUT_SCORE = 3;
    /** The least height of the next blink of a train, as a share of the one before. */
    private static final double FOLLOWER_SHARE = 0.5;

    private static final double LEFTOVER_SIGMAS = 3;

    /** Told of each transient while its samples are still in the delay line. */
    public interface Listener {
        void found(Kind kind, long fromSample, long toSample);
    }

    private final Timing timing;
    private final int stride;
    private final int hopTicks;
    private final int coreTicks;
    private final int windowTicks;
    private final Trace artifact;
    private final Listener listener;
    private final Background background;
    private final Matcher matcher;
    private final JointFit fit;
    private final BlinkHabits habits;
    private final Judge judge;
    private final Trace whiteObserved;
    private final Candidate candidate;
    /** By tick: the input less the transients whose fits are finished. */
    private final Trace observed;
    /** By tick: the input less all transients. */
    private final Trace residual;

    private final Trace white;
    /** By tick: 1 where the search has already been. */
    private final Trace judged;
    /** By tick: 1 where the background may be learned. */
    private final Trace trusted;
    /** By tick, ahead of the newest: what is still to come of the finished transients. */
    private final Trace finished;

    private long newestTick = -1;
    private long lastUnusableTick = -1;
    private long learnedTicks;
    private int whitenedVersion;
    private long oldestOpen;

    /**
     * @param filters what the signal has passed through
     * @param artifact receives the waveforms, up to {@link #reachSamples} ahead
     */
    public TransientRemover(double rateHz, List<Biquad> filters, Trace artifact, Listener listener) {
        timing = new Timing(rateHz);
        stride = timing.stride();
        hopTicks = timing.ticks(HOP_SECONDS);
        coreTicks = timing.ticks(CORE_SECONDS);
        windowTicks = timing.ticks(STALE_SECONDS + Judge.FLANK_SECONDS);
        this.artifact = artifact;
        this.listener = listener;
        ShapeLibrary library = ShapeLibrary.of(timing, filters);
        background = new Background(timing);
        fit = new JointFit(library.ordinaryBlink(), timing, background);
        habits = new BlinkHabits(library.ordinaryBlink(), timing);
        matcher = new Matcher(library, timing, background, habits);
        judge = new Judge(timing, background, habits);
        whiteObserved = new Trace(windowTicks);
        candidate = new Candidate(library.ordinaryBlink());
        int keptTicks = library.ordinaryBlink().samples / stride + 2 * windowTicks + Background.ORDER;
        observed = new Trace(keptTicks);
        residual = new Trace(keptTicks);
        white = new Trace(windowTicks);
        judged = new Trace(windowTicks);
        trusted = new Trace(windowTicks);
        finished = new Trace(keptTicks);
    }

    public static int reachSamples(double rateHz, List<Biquad> filters) {
        return ShapeLibrary.of(new Timing(rateHz), filters).ordinaryBlink().samples;
    }

    /** The number of samples from one call of {@link #tick} to the next. */
    public int stride() {
        return stride;
    }

    /**
     * Takes the samples up to a multiple of the stride.
     *
     * @param usable whether they may be fitted
     * @param learnable whether they may also be learned from
     */
    public void tick(Trace input, long sample, long oldestOpenSample, boolean usable, boolean learnable) {
        newestTick++;
        oldestOpen = oldestOpenSample;
        observed.set(newestTick, Timing.smoothed(input, sample, stride) - finished.get(newestTick));
        finished.set(newestTick, 0);
        judged.set(newestTick, learnable ? 0 : 1);
        trusted.set(newestTick, learnable ? 1 : 0);
        if (!usable) {
            lastUnusableTick = newestTick;
        }
        if (newestTick % hopTicks == 0) {
            hop();
        }
    }

    /** Starts again at sample 0, and keeps what it knows of the EEG and the blinks. */
    public void restart() {
        habits.rebase(newestTick * stride);
        newestTick = -1;
        lastUnusableTick = -1;
        learnedTicks = 0;
        fit.clear();
        judge.restart();
        observed.clear();
        residual.clear();
        white.clear();
        finished.clear();
    }

    private void hop() {
        boolean changed = fit.count() > 0 || whitenedVersion != background.version();
        boolean spoiled = lastUnusableTick > newestTick - hopTicks;
        int fitSamples = timing.samples(Shape.LEAD_SECONDS + Shape.FIT_SECONDS);
        while (fit.count() > 0 && (spoiled || newestTick * stride > fit.get(0).start + fitSamples)) {
            finishOldest(!spoiled);
        }
        fit.refine(observed, newestTick);
        updateResidual(changed ? windowTicks : hopTicks);
        if (background.ready()) {
            searchTrain();
            search();
            checkLeftovers();
        }
        int hopSamples = hopTicks * stride;
        for (int slot = 0; slot < fit.count(); slot++) {
            fit.get(slot).show(artifact, oldestOpen, hopSamples, oldestOpen + hopSamples);
        }
        long settledTick = background.ready() ? newestTick - timing.ticks(STALE_SECONDS) : newestTick;
        for (; learnedTicks <= settledTick; learnedTicks++) {
            if (trusted.get(learnedTicks) > 0) {
                background.learn(residual.get(learnedTicks));
            }
        }
    }

    private void finishOldest(boolean complete) {
        Transient oldest = fit.get(0);
        if (complete && oldest.shape.kind == Kind.BLINK && fit.solved() && oldest.alone) {
            habits.learnShape(fit);
        }
        long end = oldest.start + oldest.shape.samples;
        oldest.show(artifact, oldestOpen, hopTicks * stride, end);
        for (long tick = Math.floorDiv(oldest.start, stride); tick * stride < end; tick++) {
            double value = oldest.seenAt(tick * stride);
            if (tick <= newestTick) {
                observed.add(tick, -value);
            } else {
                finished.add(tick, value);
            }
        }
        fit.removeOldest();
    }

    private void updateResidual(int ticks) {
        whitenedVersion = background.version();
        for (long tick = newestTick + 1 - ticks - Background.ORDER; tick <= newestTick; tick++) {
            double value = observed.get(tick);
            for (int slot = 0; slot < fit.count(); slot++) {
                value -= fit.get(slot).seenAt(tick * stride);
            }
            residual.set(tick, value);
        }
        for (long tick = newestTick + 1 - ticks; tick <= newestTick; tick++) {
            white.set(tick, background.whiten(residual, tick));
        }
    }

    /** Judges the strongest match, unless it is too young: an older, weaker one may be only its side lobe. */
    private void search() {
        long first = Math.max(lastUnusableTick + coreTicks, newestTick - timing.ticks(STALE_SECONDS));
        long ripe = newestTick - timing.ticks(RIPE_SECONDS);
        long bestTick = -1;
        double best = SCOUT_SCORE;
        double least = SCOUT_SIGMAS * background.sigma();
        for (long tick = first;
                tick <= (bestTick < 0 ? ripe : Math.min(newestTick - 3, bestTick + 3 * coreTicks));
                tick++) {
            double value = residual.get(tick + 1);
            if (judged.get(tick) == 0
                    && (Math.abs(value) > least || Math.abs(value - residual.get(tick - coreTicks)) > 1.5 * least)) {
                double score = matcher.scout(white, tick, newestTick);
                if (score > best) {
                    best = score;
                    bestTick = tick;
                }
            }
        }
        if (bestTick < 0 || bestTick > ripe) {
            judge.notice(bestTick * stride, best);
            return;
        }
        matcher.identify(white, bestTick, newestTick, false, candidate);
        decide(bestTick, white, false);
    }

    /** The latest blink's fit bends to absorb one that follows closely, so look for that in the unfitted signal. */
    private void searchTrain() {
        if (fit.count() == 0 || fit.get(fit.count() - 1).shape.kind != Kind.BLINK) {
            return;
        }
        Transient leader = fit.get(fit.count() - 1);
        long leaderTick = (leader.start + timing.samples(Shape.LEAD_SECONDS)) / stride;
        long first = Math.max(
                leaderTick + timing.ticks(Math.max(0.16, 3 * leader.shape.widthSeconds)),
                newestTick - timing.ticks(STALE_SECONDS));
        long last = Math.min(leaderTick + timing.ticks(0.6), newestTick - timing.ticks(0.2));
        if (first > last) {
            return;
        }
        for (long tick = leaderTick - 2L * coreTicks; tick <= newestTick; tick++) {
            whiteObserved.set(tick, background.whiten(observed, tick));
        }
        double before = matcher.blinkSize(whiteObserved, first - 1, newestTick) / leader.size;
        double here = matcher.blinkSize(whiteObserved, first, newestTick) / leader.size;
        for (long tick = first; tick <= last; tick++) {
            double after = matcher.blinkSize(whiteObserved, tick + 1, newestTick) / leader.size;
            if (here > FOLLOWER_SHARE && here >= before && here > after && judged.get(tick) == 0) {
                matcher.identify(whiteObserved, tick, newestTick, true, candidate);
                if (candidate.size * leader.size > 0) {
                    decide(tick, whiteObserved, true);
                }
                return;
            }
            before = here;
            here = after;
        }
    }

    private void decide(long tick, Trace searched, boolean follower) {
        for (long near = tick - coreTicks * 2 / 3; near <= tick + coreTicks * 2 / 3; near++) {
            judged.set(near, 1);
        }
        switch (judge.judge(candidate, searched, newestTick, follower)) {
            case FIT -> accept();
            case MOVEMENT ->
                listener.found(Kind.MOVEMENT, candidate.at - timing.samples(0.15), candidate.at + timing.samples(0.3));
            case RHYTHM -> {
                while (fit.count() > 0) {
                    finishOldest(false);
                }
                listener.found(Kind.MOVEMENT, candidate.at - timing.samples(0.15), candidate.at + timing.samples(0.3));
            }
            case IGNORE -> {
                for (long near = tick - coreTicks; near <= tick + 2L * coreTicks; near++) {
                    trusted.set(near, 0);
                }
            }
            case LEAVE -> {}
        }
    }

    /** Reports the stretch that is about to leave if much of a blink remains in it. */
    private void checkLeftovers() {
        boolean blinking = false;
        for (int slot = 0; slot < fit.count(); slot++) {
            blinking |= fit.get(slot).shape.kind == Kind.BLINK && fit.get(slot).start < oldestOpen;
        }
        if (blinking) {
            double sum = 0;
            for (int i = 0; i < 2 * hopTicks; i++) {
                double value = residual.get(oldestOpen / stride + i);
                sum += value * value;
            }
            if (Math.sqrt(sum / (2 * hopTicks)) > LEFTOVER_SIGMAS * background.sigma()) {
                listener.found(Kind.MOVEMENT, oldestOpen, oldestOpen + 2L * hopTicks * stride);
            }
        }
    }

    private void accept() {
        if (fit.full()) {
            finishOldest(false);
        }
        Transient added = fit.add(candidate, candidate.at - timing.samples(Shape.LEAD_SECONDS));
        Shape shape = candidate.shape;
        if (shape.kind == Kind.BLINK) {
            habits.setPrior(added);
        }
        added.alone = true;
        for (int slot = 0; slot < fit.count() - 1; slot++) {
            if (Math.abs(fit.get(slot).start - added.start) < timing.samples(1)) {
                fit.get(slot).alone = false;
                added.alone = false;
            }
        }
        fit.refine(observed, newestTick);
        updateResidual(windowTicks);
        int reach = timing.samples(
                switch (shape.kind) {
                    case BLINK, POP -> 0.06;
                    case SPIKE -> 0.01;
                    case MOVEMENT -> 0.3;
                });
        listener.found(shape.kind, candidate.at - reach, candidate.at + reach);
    }
}
