package eegedge.summary.internal;

import eegedge.config.Config;
import eegedge.feature.FeatureWindow;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One guided rest. Its phases go by the samples as they are read, since a person hears each prompt at once. The windows
 * come seconds later, and each counts for the phase in which it lies.
 */
final class GuidedRest {
    /** Time to read what is coming. */
    private static final double SHORTEST_WAIT_SECONDS = 5;
    /** With no good electrode at all, it gives up this long after it would have made do with some. */
    private static final double PATIENCE_SECONDS = 240;

    private static final int GOOD_WINDOWS = 3;
    /** Time to obey a prompt, which is not measured. */
    private static final double OBEYING_SECONDS = 2;

    private static final double SHORTEST_EXTENSION_SECONDS = 10;

    private final Montage montage;
    private final double rateHz;
    private final double waitSeconds;
    private final Summariser.Listener listener;
    private final long requestSample;
    private final Part open;
    private final Part closed;
    /** By channel, how many of the latest windows were good. It stands still once the waiting is over. */
    private final int[] goodWindows;

    private RestPhase phase = RestPhase.WAITING;
    private double windowSeconds;
    private long lastWindowEnd;

    /** The time with the eyes open, or closed. */
    private final class Part {
        final RestPhase phase;
        final int seconds;
        long startSample = Long.MAX_VALUE;
        long endSample;
        int windows;

        @Nullable
        Tally tally;

        Part(RestPhase phase, int seconds) {
            this.phase = phase;
            this.seconds = seconds;
        }

        void begin(long sample) {
            GuidedRest.this.phase = phase;
            startSample = sample;
            endSample = sample + samples(seconds);
            listener.event(phase.at(sample).with("duration_s", seconds));
        }

        void observe(FeatureWindow window) {
            if (tally == null) {
                tally = new Tally(montage, window);
            }
            if (window.firstSample - samples(OBEYING_SECONDS) >= startSample
                    && window.firstSample + samples(windowSeconds) <= endSample) {
                tally.add(window);
                windows++;
            }
        }

        /** It goes on while the median electrode has under half of its length usable, for up to twice that length. */
        boolean isOverAt(long sample) {
            if (sample < endSample) {
                return false;
            }
            // The windows that have yet to come are taken to be as usable as those that have.
            double expected = medianUsable() * (1 + comingWindows() / Math.max(1, windows));
            double lacking = Math.max(seconds / 2.0, Batches.fewestRows(windowSeconds)) - expected;
            long more = (long) Math.min(
                    Math.max(SHORTEST_EXTENSION_SECONDS, Math.ceil(lacking)),
                    Math.rint(2 * seconds - (endSample - startSample) / rateHz));
            if (lacking <= 0 || more <= 0) {
                return true;
            }
            listener.event(phase.at(endSample).with("duration_s", more).with("extended", true));
            endSample += samples((double) more);
            return false;
        }

        /** Whether a figure depends on windows that have yet to come. */
        boolean awaitsWindows() {
            int lacking = Batches.fewestRows(windowSeconds) - medianUsable();
            return lacking > 0 && lacking <= comingWindows();
        }

        /** Those of this part that the stages still hold. */
        private double comingWindows() {
            return Math.floor(Math.max(0, endSample - lastWindowEnd) / rateHz);
        }

        private int medianUsable() {
            Tally sums = Objects.requireNonNull(tally);
            int[] usable = IntStream.range(0, goodWindows.length)
                    .filter(GuidedRest.this::isGood)
                    .map(sums::usableSeconds)
                    .sorted()
                    .toArray();
            return usable[usable.length / 2];
        }
    }

    GuidedRest(Config config, Montage montage, long sample, Summariser.Listener listener) {
        this.montage = montage;
        rateHz = montage.rateHz();
        this.listener = listener;
        requestSample = sample;
        waitSeconds = config.get(SummaryKeys.WAIT_S);
        open = new Part(RestPhase.EYES_OPEN, config.get(SummaryKeys.EYES_OPEN_S));
        closed = new Part(RestPhase.EYES_CLOSED, config.get(SummaryKeys.EYES_CLOSED_S));
        goodWindows = new int[montage.size()];
        listener.event(phase.at(sample).with("wait_s", waitSeconds));
    }

    boolean isOver() {
        return phase.isOver();
    }

    void observe(FeatureWindow window) {
        windowSeconds = window.windowSeconds;
        lastWindowEnd = window.firstSample + samples(windowSeconds);
        for (int i = 0; phase == RestPhase.WAITING && i < goodWindows.length; i++) {
            goodWindows[i] = Summariser.isFitToRest(montage.channel(window, i)) ? goodWindows[i] + 1 : 0;
        }
        open.observe(window);
        closed.observe(window);
    }

    /** Moves on to the sample that was read last. */
    void advance(long sample, boolean worn) {
        if (phase == RestPhase.WAITING) {
            awaitElectrodes(sample, worn);
        } else if (!worn) {
            fail(sample, RestFailure.CAME_OFF);
        } else if (phase == RestPhase.EYES_OPEN && open.isOverAt(sample)) {
            closed.begin(sample);
        } else if (phase == RestPhase.EYES_CLOSED && closed.isOverAt(sample) && !closed.awaitsWindows()) {
            finish(sample);
        }
    }

    void cancel(long sample) {
        phase = RestPhase.CANCELLED;
        listener.event(phase.at(sample));
    }

    void fail(long sample, RestFailure failure) {
        phase = RestPhase.FAILED;
        listener.event(failure.at(sample));
    }

    private void awaitElectrodes(long sample, boolean worn) {
        double waited = (sample - requestSample) / rateHz;
        int good = 0;
        for (int i = 0; i < goodWindows.length; i++) {
            good += isGood(i) ? 1 : 0;
        }
        if (worn && good > 0 && waited >= (good == goodWindows.length ? SHORTEST_WAIT_SECONDS : waitSeconds)) {
            open.begin(sample);
        } else if (waited > waitSeconds + PATIENCE_SECONDS) {
            fail(sample, RestFailure.NO_ELECTRODE);
        }
    }

    private void finish(long sample) {
        Summary summary = Objects.requireNonNull(closed.tally)
                .complete()
                .summary(
                        open.startSample,
                        (closed.endSample - open.startSample) / rateHz,
                        Summary.Cause.REST,
                        Objects.requireNonNull(open.tally).complete());
        listener.summary(summary);
        if (summary.channels().stream().anyMatch(GuidedRest::hasResult)) {
            phase = RestPhase.DONE;
            listener.event(phase.at(sample));
        } else {
            fail(sample, RestFailure.TOO_LITTLE);
        }
    }

    /** Alpha that came and went leaves the reactivity unsure, but its rhythm is a result all the same. */
    private static boolean hasResult(Summary.OfChannel channel) {
        Estimate reactivity = Objects.requireNonNull(channel.alphaReactivity());
        return reactivity.exists()
                || (reactivity.whyNot() == WhyNot.UNSTEADY
                        && channel.dominantHz().exists());
    }

    private boolean isGood(int channel) {
        return goodWindows[channel] >= GOOD_WINDOWS;
    }

    private long samples(double seconds) {
        return Math.round(seconds * rateHz);
    }
}
