package eegedge.summary.internal;

import eegedge.config.Config;
import eegedge.feature.FeatureWindow;
import eegedge.output.Event;
import org.jspecify.annotations.Nullable;

/** The wears of one stream, and their summaries. */
final class Wears {
    /** A wear, or what is left of it after an interval, needs more than this for a summary. */
    private static final double LEAST_SECONDS = 30;
    /** Nobody knows what happened in a longer gap. */
    private static final double LONGEST_GAP_SECONDS = 60;

    private final Montage montage;
    private final double rateHz;
    private final double intervalSeconds;
    private final Summariser.Listener listener;
    private final WearWatch watch;
    private @Nullable Tally tally;
    private long stretchStart;
    private long lastWindowEnd;

    Wears(Config config, Montage montage, Summariser.Listener listener) {
        this.montage = montage;
        rateHz = montage.rateHz();
        this.listener = listener;
        intervalSeconds = config.get(SummaryKeys.INTERVAL_S);
        watch = new WearWatch(montage);
    }

    boolean isWorn() {
        return watch.isWorn();
    }

    void observe(FeatureWindow window) {
        if (tally == null) {
            tally = new Tally(montage, window);
        }
        if (seconds(window.firstSample - lastWindowEnd) > LONGEST_GAP_SECONDS) {
            if (watch.isWorn()) {
                cameOff(tally);
            }
            watch.forget();
            tally.clear();
        }
        lastWindowEnd = window.firstSample + Math.round(window.windowSeconds * rateHz);
        boolean wasWorn = watch.isWorn();
        watch.observe(window, lastWindowEnd);
        tally.add(window);
        if (wasWorn && !watch.isWorn()) {
            cameOff(tally);
        } else if (!wasWorn) {
            awaitWearer(tally);
        } else if (!watch.isInDoubt() && Math.round(stretchSeconds()) >= intervalSeconds) {
            summarise(tally, Summary.Cause.INTERVAL);
        }
    }

    /** Someone may be waiting for a result here, so the only stretch of a wear gets its summary however short it is. */
    void end(Summary.Cause cause) {
        if (tally != null
                && watch.isWorn()
                && (stretchSeconds() > LEAST_SECONDS || stretchStart == watch.startSample())) {
            summarise(tally, cause);
        }
    }

    /** The summary that the present stretch would get if the power failed now, or null if there is no such stretch. */
    @Nullable
    Summary unfinished() {
        return tally != null && watch.isWorn() && stretchSeconds() > 0
                ? tally.summary(stretchStart, stretchSeconds(), Summary.Cause.INTERRUPTED, null)
                : null;
    }

    /** The windows that prove a wear belong to it, so they are counted until their run breaks. */
    private void awaitWearer(Tally sums) {
        for (int channel = 0; channel < montage.size(); channel++) {
            if (!watch.hasRun(channel)) {
                sums.clear(channel);
            }
        }
        if (watch.isWorn()) {
            stretchStart = watch.startSample();
            listener.event(Event.of(Summariser.WEAR_START, stretchStart));
        }
    }

    private void cameOff(Tally sums) {
        listener.event(Event.of(Summariser.WEAR_END, watch.endSample())
                .with("duration_s", Summary.toTenths(seconds(watch.endSample() - watch.startSample()))));
        if (stretchSeconds() > LEAST_SECONDS) {
            summarise(sums, Summary.Cause.WEAR_END);
        }
        sums.clear();
    }

    private void summarise(Tally sums, Summary.Cause cause) {
        listener.summary(sums.complete().summary(stretchStart, stretchSeconds(), cause, null));
        sums.clear();
        stretchStart = watch.endSample();
    }

    private double stretchSeconds() {
        return seconds(watch.endSample() - stretchStart);
    }

    private double seconds(long samples) {
        return samples / rateHz;
    }
}
