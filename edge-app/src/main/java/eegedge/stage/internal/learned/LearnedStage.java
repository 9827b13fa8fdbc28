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
        lanes = context.channels().stream()
                .map(channel -> new Lane(
                        context, channel, 4 * toNetwork.reach() + 2 * STRIDE_SAMPLES, delaySamples + STRIDE_SAMPLES))
                .toArray(Lane[]::new);
        finders = context.channels().stream()
                .map(channel -> new ArtifactFinder(
                        Site.of(context.format().channel(channel).name())))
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
        for (int row = 0; row < lanes.length; row++) {
            process(lanes[row], finders[row], in, out);
        }
        seen += in.length;
    }

    @Override
    public Lane lane(int channel) {
        return lanesByChannel[channel];
    }

    private void process(Lane lane, ArtifactFinder finder, SampleBlock in, SampleBlock out) {
        for (int from = 0; from < in.length; from += STRIDE_SAMPLES) {
            int to = Math.min(in.length, from + STRIDE_SAMPLES);
            lane.take(in, from, to, seen + from);
            for (long now = seen + from; usable && now < seen + to; now++) {
                finder.note(lane.flagsAt(now));
                while (toNetwork.sourceIndex(finder.samples()) + toNetwork.reach() <= now) {
                    finder.accept(toNetwork.read(lane.inputUv, finder.samples()));
                }
            }
            long first = seen + from - delaySamples;
            for (long leaving = Math.max(0, first); usable && leaving < first + to - from; leaving++) {
                long inner = fromNetwork.sourceIndex(leaving);
                if (inner - fromNetwork.reach() > finder.lastDrawn()) {
                    break;
                }
                double artifactUv = fromNetwork.read(finder.artifactUv, leaving);
                double leftInUv = fromNetwork.read(finder.leftInUv, leaving);
                lane.replace(leaving, artifactUv, artifactUv, leftInUv, finder.marksAt(inner));
            }
            lane.give(first, out, from, to);
        }
    }
}
