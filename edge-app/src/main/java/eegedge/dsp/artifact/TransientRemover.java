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
    /** A fit that leaves more than this many times the EEG's rms has failed. */
    private static final double LEFTOVER_SIGMAS = 3;
    /** Transients closer than this blur each other's shapes. */
    private static final double CROWDED_SECONDS = 1;

    /** Told of each transient while its samples are still in the delay line. */
    public interface Listener {
        void found(Kind kind, long fromSample, long toSample);
    }

    private final Timing timing;
    private final int hopTicks;
    private final int hopSamples;
    private final Trace artifact;
    private final Listener listener;
    private final Background background;
    private final Residual residual;
    private final BlinkHabits habits;
    private final BlinkForm form;
    private final Runs runs;
    private final Search search;
    private final Judge judge;
    private final JointFit fit;
    private final Candidate candidate;
    /** By tick: 1 where the background may be learned. */
    private final Trace trusted;

    private boolean spoiled;
    private long learnedTicks;
    private long oldestOpen;

    /**
     * @param filters what the signal has passed through
     * @param artifact receives the waveforms, up to {@link #reachSamples} ahead
     */
    public TransientRemover(double rateHz, List<Biquad> filters, Trace artifact, Listener listener) {
        this.artifact = artifact;
        this.listener = listener;
        timing = new Timing(rateHz);
        hopTicks = timing.ticks(HOP_SECONDS);
        hopSamples = hopTicks * timing.stride();
        int windowTicks = timing.ticks(Search.WINDOW_SECONDS);
        ShapeLibrary library = ShapeLibrary.of(timing, filters);
        Shape blink = library.ordinaryBlink();
        background = new Background(timing);
        residual = new Residual(timing, background, windowTicks, blink.samples);
        habits = new BlinkHabits(timing);
        form = new BlinkForm(blink);
        runs = new Runs(timing);
        search = new Search(timing, background, residual, new Matcher(library, timing, background, habits), runs);
        judge = new Judge(timing, residual.plain, background, habits, runs);
        fit = new JointFit(blink, timing, background);
        candidate = new Candidate(blink);
        trusted = new Trace(windowTicks);
    }

    public static int reachSamples(double rateHz, List<Biquad> filters) {
        return ShapeLibrary.of(new Timing(rateHz), filters).ordinaryBlink().samples;
    }

    /** The number of samples from one call of {@link #tick} to the next. */
    public int stride() {
        return timing.stride();
    }

    /**
     * Takes the samples up to a multiple of the stride.
     *
     * @param usable whether they may be fitted
     * @param learnable whether they may also be learned from
     */
    public void tick(Trace input, long sample, long oldestOpenSample, boolean usable, boolean learnable) {
        oldestOpen = oldestOpenSample;
        residual.append(Timing.smoothed(input, sample, timing.stride()));
        search.admit(usable, learnable);
        trusted.set(residual.newestTick(), learnable ? 1 : 0);
        spoiled |= !usable;
        if (residual.newestTick() % hopTicks == 0) {
            hop(sample);
            spoiled = false;
        }
    }

    /** Starts again at sample 0, and keeps what it knows of the EEG and the blinks. */
    public void restart() {
        habits.rebase(residual.newestTick() * timing.stride());
        spoiled = false;
        learnedTicks = 0;
        fit.clear();
        runs.restart();
        search.restart();
        residual.restart();
    }

    private void hop(long sample) {
        int fitSamples = timing.samples(Shape.LEAD_SECONDS + Shape.FIT_SECONDS);
        while (fit.count() > 0 && (spoiled || sample > fit.get(0).start + fitSamples)) {
            finishOldest(!spoiled);
        }
        refit();
        if (background.ready()) {
            if (search.follower(fit, candidate)) {
                decide(search.unfitted, true);
            }
            if (search.strongest(candidate)) {
                decide(residual.white, false);
            }
            reportLeftovers();
        }
        for (int slot = 0; slot < fit.count(); slot++) {
            fit.get(slot).show(artifact, oldestOpen, hopSamples, oldestOpen + hopSamples);
        }
        learnBackground();
    }

    private void refit() {
        fit.refine(residual.observed, residual.newestTick());
        residual.update(fit);
    }

    private void learnBackground() {
        long settled = residual.newestTick() - (background.ready() ? timing.ticks(Search.STALE_SECONDS) : 0);
        for (; learnedTicks <= settled; learnedTicks++) {
            if (trusted.get(learnedTicks) > 0) {
                background.learn(residual.plain.get(learnedTicks));
            }
        }
    }

    private void decide(Trace searched, boolean follower) {
        switch (judge.judge(candidate, searched, residual.newestTick(), follower)) {
            case FIT -> accept();
            case MOVEMENT -> report(Kind.MOVEMENT);
            case RHYTHM -> {
                while (fit.count() > 0) {
                    finishOldest(false);
                }
                report(Kind.MOVEMENT);
            }
            case IGNORE -> {
                long tick = candidate.at / timing.stride();
                int core = timing.ticks(Search.CORE_SECONDS);
                for (long near = tick - core; near <= tick + 2L * core; near++) {
                    trusted.set(near, 0);
                }
            }
            case LEAVE -> {}
        }
    }

    private void accept() {
        if (fit.full()) {
            finishOldest(false);
        }
        Transient added = fit.add(candidate, candidate.at - timing.samples(Shape.LEAD_SECONDS));
        if (added.shape.kind == Kind.BLINK) {
            form.setPrior(added);
        }
        for (int slot = 0; slot < fit.count() - 1; slot++) {
            if (Math.abs(fit.get(slot).start - added.start) < timing.samples(CROWDED_SECONDS)) {
                fit.get(slot).alone = false;
                added.alone = false;
            }
        }
        refit();
        search.lookAgain();
        report(added.shape.kind);
    }

    private void finishOldest(boolean complete) {
        Transient oldest = fit.get(0);
        if (complete && oldest.shape.kind == Kind.BLINK && fit.solved() && oldest.alone) {
            form.learn(fit);
        }
        oldest.show(artifact, oldestOpen, hopSamples, oldest.start + oldest.shape.samples);
        residual.subtract(oldest);
        fit.removeOldest();
    }

    private void report(Kind kind) {
        listener.found(
                kind,
                candidate.at - timing.samples(kind.beforeSeconds),
                candidate.at + timing.samples(kind.afterSeconds));
    }

    /** Reports the stretch that is about to leave if much of a blink remains in it. */
    private void reportLeftovers() {
        boolean blinking = false;
        for (int slot = 0; slot < fit.count(); slot++) {
            blinking |= fit.get(slot).shape.kind == Kind.BLINK && fit.get(slot).start < oldestOpen;
        }
        long first = oldestOpen / timing.stride();
        if (blinking && residual.plain.rms(first, first + 2L * hopTicks) > LEFTOVER_SIGMAS * background.sigma()) {
            listener.found(Kind.MOVEMENT, oldestOpen, oldestOpen + 2L * hopSamples);
        }
    }
}
