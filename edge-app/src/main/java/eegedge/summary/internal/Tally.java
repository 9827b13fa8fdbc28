package eegedge.summary.internal;

import static eegedge.summary.internal.BandTally.ALPHA;

import eegedge.feature.FeatureWindow;
import eegedge.feature.internal.BandEstimates;
import eegedge.frontend.Flags;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The sums of one stretch of signal, in fixed memory. Adding a window allocates nothing. */
final class Tally {
    /** The verdict no_eeg pools several windows, so this many before it may already lack a head. They wait to be counted. */
    static final int HELD_WINDOWS = 3;

    // The columns of the asymmetry.
    private static final int LEFT = 0;
    private static final int RIGHT = 1;
    private static final int WEIGHT = 2;
    private static final int USABLE = 3;
    private static final int BRIDGED = 4;

    private final Montage montage;
    private final ChannelTally[] channels;
    private final Batches sides;
    private final int fewest;
    private final Reading[][] held;
    private int oldest;

    /** Takes its shape from a window, without counting it. */
    Tally(Montage montage, FeatureWindow shape) {
        this.montage = montage;
        int bins =
                Math.min(shape.channels.get(0).spectrumUv2PerHz.length, (int) (InputFilter.TOP_HZ / shape.binHz) + 1);
        channels = new ChannelTally[montage.size()];
        Arrays.setAll(channels, i -> new ChannelTally(montage.channel(shape, i), shape, bins));
        sides = new Batches(BRIDGED + 1, shape.windowSeconds);
        fewest = Batches.fewestRows(shape.windowSeconds);
        held = new Reading[HELD_WINDOWS][channels.length];
        for (Reading[] readings : held) {
            Arrays.setAll(readings, i -> new Reading(bins));
        }
    }

    void add(FeatureWindow window) {
        for (int i = 0; i < channels.length; i++) {
            if ((montage.channel(window, i).reasons & Flags.NO_EEG) != 0) {
                for (Reading[] readings : held) {
                    readings[i].measured = false;
                    readings[i].reasons |= Flags.NO_EEG;
                }
            }
        }
        count(held[oldest]);
        for (int i = 0; i < channels.length; i++) {
            held[oldest][i].take(montage.channel(window, i), Math.round(window.firstSample / montage.rateHz()));
        }
        oldest = (oldest + 1) % HELD_WINDOWS;
    }

    void clear(int channel) {
        for (Reading[] readings : held) {
            readings[channel].waiting = false;
        }
        channels[channel].clear();
        if (montage.pair().contains(channel)) {
            sides.clear();
        }
    }

    void clear() {
        for (int i = 0; i < channels.length; i++) {
            clear(i);
        }
    }

    /** With the windows that are still held. */
    int usableSeconds(int channel) {
        int seconds = channels[channel].bands.usableSeconds();
        for (Reading[] readings : held) {
            seconds += readings[channel].waiting && BandTally.isAlphaUsable(readings[channel]) ? 1 : 0;
        }
        return seconds;
    }

    /** Counts the windows that are still held, since no more will come. */
    Tally complete() {
        for (int age = 0; age < HELD_WINDOWS; age++) {
            count(held[(oldest + age) % HELD_WINDOWS]);
        }
        return this;
    }

    /** @param eyesOpen the first part of a guided rest, if this is its second */
    Summary summary(long firstSample, double seconds, Summary.Cause cause, @Nullable Tally eyesOpen) {
        return new Summary(
                firstSample,
                seconds,
                cause,
                montage.method(),
                asymmetry(),
                IntStream.range(0, channels.length)
                        .mapToObj(i -> channels[i].summary(eyesOpen == null ? null : eyesOpen.channels[i]))
                        .toList());
    }

    private Estimate asymmetry() {
        if (montage.pair().isEmpty()) {
            return Estimate.none(WhyNot.NO_PAIR);
        }
        ChannelTally left = channels[montage.pair().get(LEFT)];
        ChannelTally right = channels[montage.pair().get(RIGHT)];
        BandTally worse = left.bands.usableSeconds() < right.bands.usableSeconds() ? left.bands : right.bands;
        if (!left.measuresAlpha() || !right.measuresAlpha()) {
            return Estimate.none(WhyNot.RULED_OUT);
        }
        if (sides.total(USABLE) < fewest) {
            return Estimate.none(sides.total(BRIDGED) >= fewest ? WhyNot.BRIDGED : worse.whyTooFew(ALPHA));
        }
        return sides.estimate(sums -> StrictMath.log(sums[RIGHT] / sums[LEFT]), WEIGHT)
                .ofLogarithm()
                .widenedBy(StrictMath.hypot(left.bands.doubt(ALPHA), right.bands.doubt(ALPHA)))
                .unlessWiderThan(BandTally.WIDEST, worse.whyUnsure(ALPHA))
                .alsoShiftedBy(right.bands.ifAllBrain(ALPHA) - left.bands.ifAllBrain(ALPHA));
    }

    private void count(Reading[] readings) {
        if (!montage.pair().isEmpty()) {
            countSides(
                    readings[montage.pair().get(LEFT)], readings[montage.pair().get(RIGHT)]);
        }
        for (int i = 0; i < channels.length; i++) {
            if (readings[i].waiting) {
                channels[i].add(readings[i]);
            }
            readings[i].waiting = false;
        }
    }

    private void countSides(Reading left, Reading right) {
        if (!left.waiting || !right.waiting || !left.measured || !right.measured) {
            return;
        }
        double[] sums = sides.at(left.second);
        if (((left.reasons | right.reasons) & Flags.BRIDGED) != 0) {
            sums[BRIDGED]++;
            return;
        }
        BandEstimates ofLeft = left.estimates;
        BandEstimates ofRight = right.estimates;
        double risk = Math.max(ofLeft.risks[ALPHA], ofRight.risks[ALPHA]);
        sums[LEFT] += BandTally.weightAt(risk) * ofLeft.powersUv2[ALPHA];
        sums[RIGHT] += BandTally.weightAt(risk) * ofRight.powersUv2[ALPHA];
        sums[WEIGHT] += BandTally.weightAt(risk);
        sums[USABLE] += risk < BandTally.USABLE_RISK ? 1 : 0;
    }
}
