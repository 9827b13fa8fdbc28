package eegedge.stage.internal.learned;

import eegedge.dsp.internal.Interpolator;
import eegedge.dsp.internal.network.CleanerNetwork;
import eegedge.frontend.Flags;
import eegedge.frontend.SampleBlock;
import eegedge.stage.JointContext;
import eegedge.stage.JointStage;
import eegedge.stage.StageTraits;
import eegedge.stage.StageType;
import eegedge.stage.artifact.BlinkStage;
import eegedge.stage.internal.Doubting;
import eegedge.stage.internal.Lane;
import eegedge.stage.internal.Site;
import java.util.List;
import java.util.stream.Stream;
import org.slf4j.LoggerFactory;

/** Takes blinks, eye movements, pops, spikes and some muscle out of each channel, with a small trained network. */
public final class LearnedStage implements JointStage, Doubting {
    public static final StageType TYPE = StageType.joint(
            "learned",
            List.of(),
            LearnedStage::new,
            StageTraits.of(
                            "A small trained network takes blinks, eye movements, spikes and some muscle out of each channel.")
                    .detecting(Flags.BLINK | Flags.SPIKE | Flags.EYE_MOVEMENT | Flags.MUSCLE_TONE)
                    .succeeding(BlinkStage.TYPE));

    /** Training included low-passes down to 30 Hz, which this rate just holds. */
    private static final double LOWEST_RATE_HZ = 64;
    /** At any usable rate, a finder keeps its results for longer than this many samples. */
    private static final int STRIDE_SAMPLES = 32;

    private final Interpolator toNetwork;
    private final Interpolator fromNetwork;
    private final boolean usable;
    private final int delaySamples;
    private final Lane[] lanes;
    private final ArtifactFinder[] finders;
    private final Lane[] lanesByChannel;
    private long seen;

    private LearnedStage(JointContext context) {
        double rateHz = context.format().rateHz();
        usable = rateHz >= LOWEST_RATE_HZ;
        if (!usable) {
            LoggerFactory.getLogger(LearnedStage.class)
                    .warn("The stage learned needs 64 Hz or more, and leaves these samples as they are");
        }
        toNetwork = new Interpolator(rateHz, CleanerNetwork.RATE_HZ);
        fromNetwork = new Interpolator(CleanerNetwork.RATE_HZ, rateHz);
        int innerDelay = ArtifactFinder.DELAY_SAMPLES + fromNetwork.reach();
        delaySamples =
                usable ? (int) Math.ceil((innerDelay + 1) * rateHz / CleanerNetwork.RATE_HZ) + toNetwork.reach() : 0;
        int keptSamples = context.format().samplesIn(Witnesses.KEPT_SECONDS) + 2 * STRIDE_SAMPLES;
        lanes = context.channels().stream()
                .map(channel -> new Lane(context, channel, keptSamples, delaySamples + STRIDE_SAMPLES))
                .toArray(Lane[]::new);
        Site[] sites = context.channels().stream()
                .map(channel -> Site.of(context.format().channel(channel).name()))
                .toArray(Site[]::new);
        Witnesses witnesses = new Witnesses(lanes, sites, rateHz);
        finders = Stream.of(sites)
                .map(site -> new ArtifactFinder(site, witnesses))
                .toArray(ArtifactFinder[]::new);
        lanesByChannel = new Lane[context.format().channelCount()];
        Stream.of(lanes).forEach(lane -> lanesByChannel[lane.channel] = lane);
    }

    @Override
    public int delaySamples() {
        return delaySamples;
    }

    @Override
    public void reset() {
        seen = 0;
        for (int row = 0; row < lanes.length; row++) {
            lanes[row].reset();
            finders[row].reset();
        }
    }

    @Override
    public void process(SampleBlock in, SampleBlock out) {
        for (int from = 0; from < in.length; from += STRIDE_SAMPLES) {
            int to = Math.min(in.length, from + STRIDE_SAMPLES);
            // Every channel is a witness for the others, so all must be up to date.
            for (Lane lane : lanes) {
                lane.take(in, from, to, seen + from);
            }
            for (int row = 0; row < lanes.length; row++) {
                if (usable) {
                    correct(lanes[row], finders[row], seen + from, seen + to);
                }
                lanes[row].give(seen + from - delaySamples, out, from, to);
            }
        }
        seen += in.length;
    }

    @Override
    public Lane lane(int channel) {
        return lanesByChannel[channel];
    }

    private void correct(Lane lane, ArtifactFinder finder, long from, long to) {
        for (long now = from; now < to; now++) {
            finder.note(lane.flagsAt(now));
            while (toNetwork.sourceIndex(finder.samples()) + toNetwork.reach() <= now) {
                finder.accept(toNetwork.read(lane.inputUv, finder.samples()));
            }
        }
        for (long leaving = Math.max(0, from - delaySamples); leaving < to - delaySamples; leaving++) {
            long inner = fromNetwork.sourceIndex(leaving);
            if (inner - fromNetwork.reach() > finder.lastDrawn()) {
                break;
            }
            double artifactUv = fromNetwork.read(finder.artifactUv, leaving);
            double leftInUv = fromNetwork.read(finder.leftInUv, leaving);
            lane.replace(leaving, artifactUv, artifactUv, leftInUv, finder.marksAt(inner));
        }
    }
}
