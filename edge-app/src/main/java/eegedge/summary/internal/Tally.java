package eegedge.summary.internal;

import eegedge.feature.Band;
import eegedge.feature.FeatureWindow;
import eegedge.frontend.Flags;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The sums of one stretch of signal, in fixed memory. Adding a window allocates nothing. */
final class Tally {
    /** The verdict no_eeg pools several windows, so this many before it may already lack a head. They wait to be counted. */
    private static final int HELD_WINDOWS = 3;

    /** A heartbeat that is first named this early in a wear was there from its start, and had yet to be learned. */
    private static final int LEARNING_WINDOWS = 20;

    private final Montage montage;
    private final ChannelTally[] channels;
    private final Batches rightAndLeft;
    private final Reading[][] held;
    private final boolean[] heldAsymmetry = new boolean[HELD_WINDOWS];
    /** By channel, the windows since it last showed no EEG, and how many of them named a heartbeat. */
    private final long[] wornWindows;

    private final long[] heartWindows;
    private int oldest;

    /** Takes its shape from a window, without counting it. */
    Tally(Montage montage, FeatureWindow shape) {
        this.montage = montage;
        int bins =
                Math.min(shape.channels.get(0).spectrumUv2PerHz.length, (int) (SpectrumFit.TOP_HZ / shape.binHz) + 1);
        channels = new ChannelTally[montage.size()];
        Arrays.setAll(channels, i -> new ChannelTally(montage.channel(shape, i), shape, bins));
        rightAndLeft = new Batches(2, shape.windowSeconds);
        wornWindows = new long[channels.length];
        heartWindows = new long[channels.length];
        held = new Reading[HELD_WINDOWS][channels.length];
        for (Reading[] readings : held) {
            Arrays.setAll(readings, i -> new Reading(bins));
        }
    }

    void add(FeatureWindow window) {
        for (int i = 0; i < channels.length; i++) {
            reconsider(i, montage.channel(window, i).reasons);
        }
        count(oldest);
        for (int i = 0; i < channels.length; i++) {
            held[oldest][i].take(montage.channel(window, i), window.binHz);
        }
        heldAsymmetry[oldest] = montage.pair().size() == 2 && !isBridged(window, 0) && !isBridged(window, 1);
        oldest = (oldest + 1) % HELD_WINDOWS;
    }

    void clear(int channel) {
        dropHeld(channel);
        channels[channel].clear();
        if (montage.pair().contains(channel)) {
            rightAndLeft.clear();
        }
    }

    void clear() {
        for (int i = 0; i < channels.length; i++) {
            clear(i);
        }
    }

    /** With the windows that are still held. */
    int usableSeconds(int channel) {
        int seconds = channels[channel].usableSeconds();
        for (Reading[] readings : held) {
            seconds += readings[channel].judged && Double.isFinite(readings[channel].powerUv2(Band.ALPHA)) ? 1 : 0;
        }
        return seconds;
    }

    /** @param eyesOpen the first part of a guided rest, if this is its second */
    Summary summary(long firstSample, double seconds, Summary.Cause cause, @Nullable Tally eyesOpen) {
        countHeld();
        if (eyesOpen != null) {
            eyesOpen.countHeld();
        }
        return new Summary(
                firstSample,
                seconds,
                cause,
                montage.pair().stream().anyMatch(side -> channels[side].isAlphaDrowned())
                        ? Estimate.NONE
                        : rightAndLeft.estimate(ChannelTally::logRatio),
                IntStream.range(0, channels.length)
                        .mapToObj(i -> channels[i].summary(eyesOpen == null ? null : eyesOpen.channels[i]))
                        .toList());
    }

    /** Takes back the earlier windows that this one's reasons put in doubt. */
    private void reconsider(int channel, int reasons) {
        if ((reasons & Flags.NO_EEG) != 0) {
            dropHeld(channel);
            wornWindows[channel] = 0;
            heartWindows[channel] = 0;
        } else if (++wornWindows[channel] <= LEARNING_WINDOWS
                && (reasons & Flags.HEARTBEAT) != 0
                && ++heartWindows[channel] <= HELD_WINDOWS
                && usableSeconds(channel) <= wornWindows[channel]) {
            clear(channel);
        }
    }

    private boolean isBridged(FeatureWindow window, int side) {
        return (montage.channel(window, montage.pair().get(side)).reasons & Flags.BRIDGED) != 0;
    }

    private void countHeld() {
        for (int age = 0; age < HELD_WINDOWS; age++) {
            count((oldest + age) % HELD_WINDOWS);
        }
    }

    private void count(int slot) {
        Reading[] readings = held[slot];
        List<Integer> pair = montage.pair();
        int sides = 0;
        for (int i = 0; i < channels.length; i++) {
            sides += channels[i].add(readings[i]) && pair.contains(i) ? 1 : 0;
            readings[i].judged = false;
        }
        if (sides == 2 && heldAsymmetry[slot]) {
            rightAndLeft.add(readings[pair.get(1)].powerUv2(Band.ALPHA), readings[pair.get(0)].powerUv2(Band.ALPHA));
        }
    }

    private void dropHeld(int channel) {
        for (Reading[] readings : held) {
            readings[channel].judged = false;
        }
    }
}
