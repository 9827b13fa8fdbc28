package eegedge.stage.internal.heart;

import eegedge.dsp.artifact.Ramp;
import eegedge.dsp.artifact.Timing;
import eegedge.frontend.ChannelKind;
import eegedge.frontend.Flags;
import eegedge.frontend.StreamFormat;
import eegedge.stage.Cause;
import eegedge.stage.StageTraits;
import eegedge.stage.StageType;
import eegedge.stage.artifact.BlinkStage;
import eegedge.stage.internal.BlockContext;
import eegedge.stage.internal.BlockFactory;
import eegedge.stage.internal.Lane;
import eegedge.stage.internal.across.AcrossStage;
import java.util.List;

/**
 * Takes out what repeats with the heart: its own sharp wave, and the slow one of an artery under an electrode. The model
 * is the same waveform at every beat, added to EEG that knows nothing of the beat, so the mean of many beats is that
 * waveform. A heart goes on beating where it cannot be followed, so a beat that is overdue counts as left in.
 */
public final class HeartStage extends AcrossStage {
    public static final StageType TYPE = BlockFactory.type(
            "heart",
            List.of(),
            HeartStage::new,
            StageTraits.of("Finds the heartbeat, and the pulse of an artery, and subtracts their running means.")
                    .detecting(Flags.HEARTBEAT)
                    .reading(ChannelKind.ECG)
                    .needingChannels(1, MOST_CHANNELS)
                    .needingRateHz(HeartStage.LOWEST_RATE_HZ)
                    .succeeding(BlinkStage.TYPE));

    private static final double LOWEST_RATE_HZ = 90;
    private static final double HOP_SECONDS = 0.1;
    private static final double BEFORE_PEAK_SECONDS = 0.1;
    private static final double SHARP_SECONDS = 0.18;
    private static final double LONGEST_SECONDS = 1.2;
    private static final double FADE_SECONDS = 0.04;
    /** A channel shows the beat if its mean lies this many standard errors from 0. */
    private static final double SIGNIFICANT = 4;
    /** A beat that is lower than this many times a channel's own rms in the band changes no band by much. */
    private static final double HARMFUL_SIGMAS = 2;
    /** The share of what is taken out that counts as doubt: a mean of many beats errs little. */
    private static final double DOUBT = 0.35;

    /** Of an interval. */
    private static final double OVERDUE_PHASE = 1.35;
    /** A search needs 6 to 10 s of sound signal, so this many beats bridge the time until the heart is found again. */
    private static final int MOST_OVERDUE_BEATS = 20;

    private final BeatFinder finder;
    private final MeanBeat mean;
    private final Arteries arteries;
    private final int before;
    private final int lookAhead;
    private final int fade;
    private final int sharp;
    private final double[] pattern;
    /** By row. A channel that has left the panel is taken to show the beat as it did before. */
    private final boolean[] shown;

    private long lastStart;
    private long now;
    private int known;
    private long nextOverdue;
    private int overdueBeatsLeft;

    private HeartStage(BlockContext context) {
        super(context, Cause.HEART, timing(context.place().format()));
        before = format.samplesIn(BEFORE_PEAK_SECONDS);
        lookAhead = format.samplesIn(BeatFinder.LOOK_AHEAD_SECONDS);
        fade = format.samplesIn(FADE_SECONDS);
        sharp = format.samplesIn(SHARP_SECONDS);
        finder = new BeatFinder(panel, rateHz);
        arteries = new Arteries(panel, timing, rateHz);
        mean = new MeanBeat(panel, arteries.restUv, timing.ahead(), sharp, rateHz);
        pattern = new double[panel.size];
        shown = new boolean[panel.size];
    }

    private static Timing timing(StreamFormat format) {
        return new Timing(
                format.samplesIn(BEFORE_PEAK_SECONDS) + format.samplesIn(BeatFinder.LOOK_AHEAD_SECONDS),
                format.samplesIn(HOP_SECONDS),
                format.samplesIn(BeatPulse.KEPT_SECONDS),
                format.samplesIn(LONGEST_SECONDS));
    }

    @Override
    protected void samples(long index, int count) {
        finder.pulse.take(index, count);
        arteries.take(index, count);
        for (int i = 0; i < count; i++) {
            now = index + i;
            long start = now - lookAhead - before;
            if (finder.sample(now)) {
                mean.add(lastStart, start);
                lastStart = start;
                subtract(start);
            } else if (overdueBeatsLeft > 0 && start >= nextOverdue) {
                overdueBeatsLeft--;
                nextOverdue = start + (long) finder.intervalSamples();
                write(start, false);
            }
            arteries.sample(now);
        }
    }

    @Override
    protected void work(long index) {
        if (finder.locksOn(index)) {
            BeatSearch search = finder.search;
            mean.clear();
            for (int i = 1; i < search.foundCount; i++) {
                mean.add(search.found[i - 1] - before, search.found[i] - before);
            }
            lastStart = search.found[search.foundCount - 1] - before;
        }
    }

    private void subtract(long start) {
        BeatPulse pulse = finder.pulse;
        overdueBeatsLeft = 0;
        int strongest = 0;
        for (int row = 0; row < panel.size; row++) {
            boolean shows = pulse.sigmas(row) * Math.sqrt(finder.beats()) > SIGNIFICANT;
            pattern[row] = shows ? pulse.pattern[row] : 0;
            shown[row] = panel.isMember(row) ? shows : shown[row];
            strongest = pulse.sigmas(row) > pulse.sigmas(strongest) ? row : strongest;
        }
        known = mean.model(pattern);
        if (strongest < panel.own && !BeatShape.isHeart(mean.heartUv[strongest], sharp, known, rateHz)) {
            return;
        }
        boolean harmful = false;
        for (int row = 0; row < panel.own; row++) {
            harmful |= pulse.sigmas(row) > HARMFUL_SIGMAS;
        }
        for (int row = 0; finder.isTimely() && row < panel.own; row++) {
            panel.lanes[row].markBeat(start + before, (int) finder.intervalSamples());
        }
        if (harmful) {
            // With one or two channels, no pattern on the scalp tells a beat from a chance peak.
            write(start, finder.isProven() || panel.members() > 2);
            overdueBeatsLeft = MOST_OVERDUE_BEATS;
            nextOverdue = start + (long) (OVERDUE_PHASE * finder.intervalSamples());
        }
    }

    /** The next beat will write over whatever reaches beyond its start. */
    private void write(long start, boolean removed) {
        for (int row = 0; row < panel.own; row++) {
            Lane lane = panel.lanes[row];
            boolean there = shown[row] && (panel.isMember(row) || (lane.flagsAt(start) & Flags.BAD) == 0);
            for (int i = 0; there && i < timing.ahead(); i++) {
                double heart = i < known ? mean.heartUv[row][i] * Ramp.between(0, fade, known - i) : 0;
                double taken = removed && panel.isMember(row) ? heart : 0;
                lane.replace(start + i, taken, DOUBT * taken, heart - taken, Flags.HEARTBEAT);
            }
        }
    }

    @Override
    protected void restart() {
        finder.restart();
        arteries.restart();
        nextOverdue = 0;
    }

    @Override
    public void left(int row) {
        finder.pulse.drop(row);
        mean.drop(row);
    }

    @Override
    public void joined() {
        finder.lose(now);
        finder.pulse.band.clear();
    }
}
