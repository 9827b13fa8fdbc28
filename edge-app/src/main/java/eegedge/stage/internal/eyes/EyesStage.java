package eegedge.stage.internal.eyes;

import eegedge.dsp.artifact.Timing;
import eegedge.dsp.artifact.Trace;
import eegedge.dsp.internal.SymmetricFir;
import eegedge.frontend.ChannelKind;
import eegedge.frontend.StreamFormat;
import eegedge.stage.Cause;
import eegedge.stage.StageTraits;
import eegedge.stage.StageType;
import eegedge.stage.artifact.BlinkStage;
import eegedge.stage.internal.BlockContext;
import eegedge.stage.internal.BlockFactory;
import eegedge.stage.internal.Lane;
import eegedge.stage.internal.across.AcrossStage;
import java.util.Arrays;
import java.util.List;

/**
 * Makes the removal of the eyes agree across the channels.
 *
 * <p>The model is x = V s + brain, with one or two sources s: up and down, and sideways. A stage ahead has estimated
 * the eyes in each channel alone, which works only where they are large. Its strongest estimates give s, or else the
 * EOG channels do, and V s replaces every channel's own estimate. One channel cannot tell the slow EEG under a blink
 * from the blink, but the other channels predict it, so a {@link SpatialWiener} filter then puts that back.
 */
public final class EyesStage extends AcrossStage {
    public static final StageType TYPE = BlockFactory.type(
            "eyes",
            List.of(),
            EyesStage::new,
            StageTraits.of(
                            "Carries the eye artifacts that the stages before it found, or that an EOG channel shows, over to all channels.")
                    .reading(ChannelKind.EOG)
                    .needing(Cause.EYES)
                    .giving(Cause.EYES)
                    .needingChannels(2, MOST_CHANNELS)
                    .needingRateHz(EyesStage.LOWEST_RATE_HZ)
                    .succeeding(BlinkStage.TYPE));

    private static final double LOWEST_RATE_HZ = 64;
    private static final double HOP_SECONDS = 0.06;
    /** Over this time a rhythm of 10 Hz comes back to where it was. */
    private static final double CHANGE_SECONDS = 0.1;
    /** The eyes have next to nothing above this, and what the stage ahead took out there was muscle. */
    private static final double EYES_TOP_HZ = 22;

    private static final double SMOOTHING_REACH_SECONDS = 0.02;
    /** An EOG channel also picks up the slow waves of sleep, so it is used only this long after the eyes were found. */
    private static final double AWAKE_SECONDS = 10;

    private static final int HOPS_PER_UPDATE = 4;

    private final boolean unguided;
    private final int change;
    private final int smoothingReach;
    private final SymmetricFir smoothing;
    /** By row: the signal as it was before the stage ahead, less what that took out for other reasons. */
    private final Trace[] signalUv;
    /** By row: what that stage took for the eyes; and its slow part, or for an EOG channel that of the signal. */
    private final Trace[] takenUv;

    private final Trace[] foundUv;
    private final EyePatterns eyes;
    private final Reach reach;
    private final EyeFit fit;
    private final double[] signalChange;
    private final double[] foundChange;
    private long lastOcular;
    private long smoothedUpTo;
    private int hopsSinceUpdate;

    private EyesStage(BlockContext context) {
        super(context, Cause.EYES, timing(context.place().format()));
        unguided = !context.place().causesAhead().contains(Cause.EYES);
        change = format.samplesIn(CHANGE_SECONDS);
        smoothingReach = format.samplesIn(SMOOTHING_REACH_SECONDS);
        smoothing = SymmetricFir.lowPass(EYES_TOP_HZ, smoothingReach, rateHz);
        signalUv = traces(panel.size, timing.kept());
        takenUv = traces(panel.size, timing.kept());
        foundUv = traces(panel.size, timing.kept());
        eyes = new EyePatterns(panel.size);
        reach = new Reach(panel, format, HOP_SECONDS);
        fit = new EyeFit(this, eyes, signalUv, foundUv);
        signalChange = new double[panel.size];
        foundChange = new double[panel.size];
        restart();
    }

    private static Timing timing(StreamFormat format) {
        int hop = format.samplesIn(HOP_SECONDS);
        int delay = 2 * hop + format.samplesIn(EyeFit.REACH_SECONDS) + format.samplesIn(SMOOTHING_REACH_SECONDS);
        return new Timing(delay, hop, 2 * delay, 0);
    }

    @Override
    protected void samples(long index, int count) {
        for (int row = 0; row < panel.size; row++) {
            Lane lane = panel.lanes[row];
            Trace takenHere = takenUv[row];
            Trace signal = signalUv[row];
            boolean any = row < panel.own && lane.anyRemoved(Cause.EYES, index, count);
            for (long at = index; at < index + count; at++) {
                double taken = any ? lane.removedUv(Cause.EYES, at) : 0;
                if (taken != 0 && at > lastOcular && panel.isMember(row)) {
                    lastOcular = at;
                }
                takenHere.set(at, taken);
                signal.set(at, lane.inputUv.get(at) + taken);
            }
        }
    }

    private void smoothUpTo(long end) {
        long from = Math.max(smoothedUpTo, end - timing.kept() + 2L * smoothingReach);
        for (int row = 0; row < panel.size; row++) {
            smoothing.filter(row < panel.own ? takenUv[row] : signalUv[row], from, end, foundUv[row]);
        }
        smoothedUpTo = end;
    }

    @Override
    protected void work(long index) {
        long newest = index - smoothingReach;
        long first = index + 1 - timing.delay();
        boolean byEog = false;
        for (int row = panel.own; row < panel.size; row++) {
            byEog |= panel.isMember(row);
        }
        boolean found = index - lastOcular <= timing.kept();
        if (!found && !(byEog && (unguided || index - lastOcular < AWAKE_SECONDS * rateHz))) {
            reach.clear();
            fit.rest(first);
            return;
        }
        smoothUpTo(newest + 1);
        for (int row = 0; row < panel.size; row++) {
            boolean member = panel.isMember(row);
            signalChange[row] =
                    member ? smoothing.at(signalUv[row], newest) - smoothing.at(signalUv[row], newest - change) : 0;
            foundChange[row] = member ? foundUv[row].get(newest) - foundUv[row].get(newest - change) : 0;
        }
        reach.observe(signalChange, foundChange);
        if (found && reach.isMeasurable()) {
            boolean ofReference = reach.isAlikeEverywhere();
            if (ofReference
                    || reach.isBrainByName()
                    || reach.isUnlikeTheEyes(eyes)
                    || reach.isAbsentFromTheForehead()) {
                overrule(first, ofReference);
                return;
            }
        }
        if (byEog) {
            Arrays.fill(foundChange, 0, panel.own, 0);
        }
        eyes.observe(signalChange, foundChange);
        if (++hopsSinceUpdate >= HOPS_PER_UPDATE) {
            hopsSinceUpdate = 0;
            eyes.update();
        }
        fit.correct(first, byEog);
    }

    /** What was taken for the eyes goes back. If it was the reference's, every channel loses the mean of it instead. */
    private void overrule(long first, boolean ofReference) {
        for (int offset = 0; offset < 2 * timing.hop(); offset++) {
            long at = first + offset;
            double sumUv = 0;
            int count = 0;
            for (int row = 0; ofReference && row < panel.own; row++) {
                sumUv += panel.isMember(row) ? allTakenUv(row, at) : 0;
                count += panel.isMember(row) && allTakenUv(row, at) != 0 ? 1 : 0;
            }
            for (int row = 0; row < panel.own; row++) {
                if (panel.isMember(row)) {
                    double backUv =
                            ofReference ? allTakenUv(row, at) - sumUv / Math.max(1, count) : takenUv[row].get(at);
                    panel.lanes[row].restore(at, fade(offset) * backUv);
                }
            }
        }
    }

    private double allTakenUv(int row, long at) {
        return takenUv[row].get(at) + panel.lanes[row].removedUv(Cause.ELECTRODE, at);
    }

    @Override
    protected void restart() {
        lastOcular = Integer.MIN_VALUE;
        smoothedUpTo = 0;
        for (int row = 0; row < panel.size; row++) {
            signalUv[row].clear();
            takenUv[row].clear();
            foundUv[row].clear();
        }
    }

    @Override
    public void left(int row) {
        eyes.drop(row);
        fit.drop(row);
    }

    @Override
    public void joined() {
        eyes.clear();
        fit.clear();
    }
}
