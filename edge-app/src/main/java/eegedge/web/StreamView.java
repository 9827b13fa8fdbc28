package eegedge.web;

import eegedge.feature.ChannelFeatures;
import eegedge.feature.FeatureWindow;
import eegedge.feature.Quality;
import eegedge.feature.internal.Contact;
import eegedge.frontend.ChannelKind;
import eegedge.frontend.Flags;
import eegedge.frontend.SampleBlock;
import eegedge.output.StreamInfo;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What the page knows of one stream. The processing thread writes, and the server's threads read. */
final class StreamView {
    private static final long SILENCE_NANOS = 2_000_000_000L;
    /** A lead counts as back on only after this long, so that a poor contact does not flicker. */
    private static final double LEAD_OFF_HOLD_SECONDS = 1;
    /** Windows come every second; one this much older than it should be describes nothing present. */
    private static final double FEATURES_OVERDUE_SECONDS = 3;

    final StreamInfo info;
    final TraceRing traces;
    private final LongSupplier nanoClock;
    private final AtomicLongArray leadOffUntilSample;
    private final AtomicIntegerArray hasWorked;
    private volatile @Nullable FeatureLog features;
    private volatile long inputEndSample;
    private volatile long lastInputNanos;
    private volatile boolean paused = true;
    private volatile boolean featuresSincePause;

    StreamView(StreamInfo info, LongSupplier nanoClock) {
        this.info = info;
        this.nanoClock = nanoClock;
        hasWorked = new AtomicIntegerArray(info.output().channelCount());
        traces = new TraceRing(info.output());
        leadOffUntilSample = new AtomicLongArray(info.input().channelCount());
    }

    /** Takes lead-off from here, seconds before it reaches the features, since someone is waiting to see it. */
    void raw(SampleBlock block) {
        for (int channel = 0; channel < block.channelCount(); channel++) {
            int flags = 0;
            for (int i = 0; i < block.length; i++) {
                flags |= block.flags[channel][i];
            }
            if ((flags & Flags.LEAD_OFF) != 0) {
                leadOffUntilSample.set(channel, block.endSample() + info.input().samplesIn(LEAD_OFF_HOLD_SECONDS));
            }
        }
        inputEndSample = block.endSample();
        lastInputNanos = nanoClock.getAsLong();
        paused = false;
    }

    void features(FeatureWindow window) {
        FeatureLog log = features;
        if (log == null) {
            features = new FeatureLog(window, info.output().rateHz());
        } else {
            log.add(window);
        }
        for (int channel = 0; channel < hasWorked.length(); channel++) {
            if (window.channels.get(channel).quality != Quality.BAD) {
                hasWorked.set(channel, 1);
            }
        }
        featuresSincePause = true;
    }

    void pause() {
        paused = true;
        featuresSincePause = false;
    }

    /** Judged by the clock as well, since a processing thread that hangs cannot say so. */
    boolean flowing() {
        return !paused && nanoClock.getAsLong() - lastInputNanos < SILENCE_NANOS;
    }

    double elapsedSeconds() {
        return inputEndSample / info.input().rateHz();
    }

    /** The newest window, if it describes the present. */
    @Nullable
    FeatureWindow currentFeatures() {
        FeatureLog log = features;
        if (log == null || !featuresSincePause || !flowing()) {
            return null;
        }
        FeatureWindow window = log.newest();
        double dueSeconds = window.firstSample / info.output().rateHz() + window.windowSeconds + info.delaySeconds();
        return elapsedSeconds() - dueSeconds < FEATURES_OVERDUE_SECONDS ? window : null;
    }

    /** See {@link FeatureLog#trendAfter}. */
    List<double[]> trendAfter(double seconds, int channel) {
        FeatureLog log = features;
        return log == null ? List.of() : log.trendAfter(seconds, channel);
    }

    List<Electrode> electrodes(boolean flowing, @Nullable FeatureWindow window) {
        List<Electrode> electrodes = new ArrayList<>();
        for (int channel = 0; channel < leadOffUntilSample.length(); channel++) {
            Condition condition = flowing ? conditionOf(channel, window) : Condition.UNKNOWN;
            electrodes.add(
                    new Electrode(info.output().channel(channel).name(), condition, hasWorked.get(channel) == 1));
        }
        if (flowing && window != null && isUnworn(window)) {
            electrodes.replaceAll(one -> new Electrode(one.name(), Condition.UNWORN, one.hasWorked()));
        }
        return electrodes;
    }

    private boolean isUnworn(FeatureWindow window) {
        return Contact.isUnworn(IntStream.range(0, window.channels.size())
                .filter(channel -> info.output().channel(channel).kind() == ChannelKind.EEG)
                .map(channel -> window.channels.get(channel).reasons)
                .toArray());
    }

    private Condition conditionOf(int channel, @Nullable FeatureWindow window) {
        long leadOffUntil = leadOffUntilSample.get(channel);
        if (inputEndSample < leadOffUntil) {
            return Condition.LOOSE;
        }
        if (window == null) {
            return Condition.SETTLING;
        }
        ChannelFeatures verdict = window.channels.get(channel);
        if (window.firstSample * info.decimation() < leadOffUntil) {
            // It is back on, and the window still holds the time when it was off.
            return Condition.SETTLING;
        }
        return Condition.of(verdict, info.output().channel(channel).kind() == ChannelKind.EEG);
    }
}
