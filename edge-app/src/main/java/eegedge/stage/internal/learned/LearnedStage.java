package eegedge.stage.internal.learned;

import eegedge.dsp.internal.Interpolator;
import eegedge.dsp.internal.network.CleanerNetwork;
import eegedge.frontend.Flags;
import eegedge.frontend.StreamFormat;
import eegedge.stage.Cause;
import eegedge.stage.StageTraits;
import eegedge.stage.StageType;
import eegedge.stage.artifact.BlinkStage;
import eegedge.stage.internal.BlockContext;
import eegedge.stage.internal.BlockFactory;
import eegedge.stage.internal.BlockStage;
import eegedge.stage.internal.ChainBlock;
import eegedge.stage.internal.Lane;
import eegedge.stage.internal.Site;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes blinks, eye movements, pops, spikes and some muscle out of each channel, with a small trained network. */
public final class LearnedStage implements BlockStage {
    public static final StageType TYPE = BlockFactory.type(
            "learned",
            List.of(),
            LearnedStage::new,
            StageTraits.of(
                            "A small trained network takes blinks, eye movements, spikes and some muscle out of each channel.")
                    .detecting(Flags.BLINK | Flags.SPIKE | Flags.EYE_MOVEMENT | Flags.MUSCLE_TONE)
                    .needingRateHz(LearnedStage.LOWEST_RATE_HZ)
                    .heavy()
                    .succeeding(BlinkStage.TYPE));

    /** Training included low-passes down to 30 Hz, which this rate just holds. */
    private static final double LOWEST_RATE_HZ = 64;
    /** At any usable rate, a finder keeps its results for longer than this many samples. */
    private static final int STRIDE_SAMPLES = 32;

    /** With more channels, the stage eyes takes the sources apart as well, at less cost. */
    private static final int MOST_PAIRED_CHANNELS = 4;

    private final Interpolator toNetwork;
    private final Interpolator fromNetwork;
    private final int delaySamples;
    private final Lane[] lanes;
    private final ArtifactFinder[] finders;
    private final @Nullable MirroredPair pair;
    private long seen;

    private LearnedStage(BlockContext context) {
        StreamFormat format = context.place().format();
        List<Integer> channels = context.place().channels();
        double rateHz = format.rateHz();
        toNetwork = new Interpolator(rateHz, CleanerNetwork.RATE_HZ);
        fromNetwork = new Interpolator(CleanerNetwork.RATE_HZ, rateHz);
        int innerDelay = ArtifactFinder.DELAY_SAMPLES + fromNetwork.reach();
        delaySamples = (int) Math.ceil((innerDelay + 1) * rateHz / CleanerNetwork.RATE_HZ) + toNetwork.reach();
        int keptSamples = format.samplesIn(Witnesses.KEPT_SECONDS) + 2 * STRIDE_SAMPLES;
        lanes = channels.stream()
                .map(channel -> new Lane(context, channel, Cause.EYES, keptSamples, delaySamples + STRIDE_SAMPLES))
                .toArray(Lane[]::new);
        Site[] sites = channels.stream()
                .map(channel -> Site.of(format.channel(channel).name()))
                .toArray(Site[]::new);
        Witnesses witnesses = new Witnesses(lanes, sites, rateHz);
        finders = Stream.of(sites)
                .map(site -> new ArtifactFinder(site, witnesses))
                .toArray(ArtifactFinder[]::new);
        int[] rows = Site.mirroredOnTheForehead(
                channels.stream().map(format.channelNames()::get).toList());
        pair = rows.length == 0 || lanes.length > MOST_PAIRED_CHANNELS
                ? null
                : new MirroredPair(
                        lanes[rows[0]], lanes[rows[1]], finders[rows[0]], finders[rows[1]], witnesses, rateHz);
    }

    @Override
    public int delaySamples() {
        return delaySamples;
    }

    @Override
    public void attach(ChainBlock block, int heldSamples) {
        for (Lane lane : lanes) {
            lane.attach(block);
        }
    }

    @Override
    public void reset() {
        seen = 0;
        if (pair != null) {
            pair.reset();
        }
        for (int row = 0; row < lanes.length; row++) {
            lanes[row].reset();
            finders[row].reset();
        }
    }

    @Override
    public void process(long firstSample, int count) {
        for (int done = 0; done < count; done += STRIDE_SAMPLES) {
            int part = Math.min(count - done, STRIDE_SAMPLES);
            // Every channel is a witness for the others, so all must be up to date.
            int flags = 0;
            for (Lane lane : lanes) {
                flags |= lane.take(firstSample + done, part, seen);
            }
            for (int row = 0; row < lanes.length; row++) {
                correct(lanes[row], finders[row], seen, seen + part, (flags & ArtifactFinder.HEEDED) != 0);
            }
            for (long now = seen; pair != null && now < seen + part; now++) {
                pair.correct(now, now - delaySamples, toNetwork, fromNetwork);
            }
            for (Lane lane : lanes) {
                lane.give(seen - delaySamples, part);
            }
            seen += part;
        }
    }

    private void feed(Lane lane, ArtifactFinder finder, long from, long to, boolean flagged) {
        long now = from;
        while (true) {
            // The network's next sample can be read once this one has come.
            long needed = toNetwork.sourceIndex(finder.samples()) + toNetwork.reach();
            for (; flagged && now <= needed && now < to; now++) {
                finder.note(lane.flagsAt(now));
            }
            if (needed >= to) {
                return;
            }
            finder.accept(toNetwork.read(lane.inputUv, finder.samples()));
        }
    }

    private void correct(Lane lane, ArtifactFinder finder, long from, long to, boolean flagged) {
        feed(lane, finder, from, to, flagged);
        for (long leaving = Math.max(0, from - delaySamples); leaving < to - delaySamples; leaving++) {
            long inner = fromNetwork.sourceIndex(leaving);
            if (inner - fromNetwork.reach() > finder.lastDrawn()) {
                break;
            }
            double artifactUv = fromNetwork.read(finder.artifactUv, leaving);
            double leftInUv = fromNetwork.read(finder.leftInUv, leaving);
            lane.overwrite(leaving, artifactUv, leftInUv, finder.flagsAt(inner), finder.causeAt(inner));
        }
    }
}
