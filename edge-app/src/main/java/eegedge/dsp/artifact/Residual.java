package eegedge.dsp.artifact;

/** One channel by the tick, less the transients that have been fitted. */
final class Residual {
    /** The input less the transients whose fits are finished. */
    final Trace observed;
    /** The input less all transients. */
    final Trace plain;
    /** The same, whitened. */
    final Trace white;

    /** Ahead of the newest tick: what is still to come of the finished transients. */
    private final Trace pending;

    private final Background background;
    private final int stride;
    private final int windowTicks;
    private long newestTick = -1;
    private long updatedTick = -1;
    private int whitenedVersion;

    /** @param windowTicks how far back {@link #plain} and {@link #white} are kept up to date */
    Residual(Timing timing, Background background, int windowTicks, int shapeSamples) {
        this.background = background;
        this.windowTicks = windowTicks;
        stride = timing.stride();
        int keptTicks = shapeSamples / stride + 2 * windowTicks + Background.ORDER;
        observed = new Trace(keptTicks);
        plain = new Trace(keptTicks);
        pending = new Trace(keptTicks);
        white = new Trace(windowTicks);
    }

    long newestTick() {
        return newestTick;
    }

    void append(double value) {
        newestTick++;
        observed.set(newestTick, value - pending.get(newestTick));
        pending.set(newestTick, 0);
    }

    /** Takes a transient out for good. */
    void subtract(Transient finished) {
        long end = finished.start + finished.shape.samples;
        for (long tick = Math.floorDiv(finished.start, stride); tick * stride < end; tick++) {
            double value = finished.seenAt(tick * stride);
            if (tick <= newestTick) {
                observed.add(tick, -value);
            } else {
                pending.add(tick, value);
            }
        }
    }

    /** While a fit is open its weights change, so the older ticks are out of date as well. */
    void update(JointFit fit) {
        boolean whole = fit.count() > 0 || whitenedVersion != background.version();
        long first = whole ? newestTick + 1 - windowTicks : updatedTick + 1;
        for (long tick = whole ? first - Background.ORDER : first; tick <= newestTick; tick++) {
            double value = observed.get(tick);
            for (int slot = 0; slot < fit.count(); slot++) {
                value -= fit.get(slot).seenAt(tick * stride);
            }
            plain.set(tick, value);
        }
        for (long tick = first; tick <= newestTick; tick++) {
            white.set(tick, background.whiten(plain, tick));
        }
        whitenedVersion = background.version();
        updatedTick = newestTick;
    }

    void restart() {
        newestTick = -1;
        updatedTick = -1;
        observed.clear();
        plain.clear();
        white.clear();
        pending.clear();
    }
}
