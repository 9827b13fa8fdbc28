package eegedge.stage.internal.across;

import eegedge.dsp.artifact.Trace;
import eegedge.frontend.SampleBlock;
import eegedge.stage.JointContext;
import eegedge.stage.JointStage;
import eegedge.stage.internal.Doubting;
import eegedge.stage.internal.Lane;
import java.util.function.Function;
import java.util.stream.Stream;
import org.slf4j.LoggerFactory;

/** What the stages across channels share: their lanes, their members, and a beat on which they work. */
abstract class AcrossStage implements JointStage, Doubting, Panel.Listener {
    /** The work grows with the square of the channels, and the evidence that a model of them needs grows too. */
    static final int MOST_CHANNELS = 32;

    /**
     * A stage's times in samples.
     *
     * @param hop between two calls of {@link #work}
     * @param kept how far back it reads the input
     * @param ahead how far beyond the newest sample it writes
     */
    record Timing(int delay, int hop, int kept, int ahead) {}

    final Panel panel;
    final Timing timing;
    final double rateHz;

    private final Lane[] lanesByChannel;
    private long now = -1;

    AcrossStage(JointContext context, Timing timing) {
        this.timing = timing;
        rateHz = context.format().rateHz();
        Lane[] lanes = Stream.concat(context.channels().stream(), context.auxiliaries().stream())
                .map(channel ->
                        new Lane(context, channel, timing.kept(), timing.delay() + timing.hop() + timing.ahead()))
                .toArray(Lane[]::new);
        @SuppressWarnings("ConstructorLeaksThis") // The panel calls back only once samples come.
        Panel made = new Panel(lanes, context.channels().size(), 2 * timing.delay(), rateHz, this);
        panel = made;
        lanesByChannel = new Lane[context.format().channelCount()];
        Stream.of(lanes).forEach(lane -> lanesByChannel[lane.channel] = lane);
    }

    /** Builds the stage, or one that passes the samples on at once where it could do nothing. */
    static JointStage unlessUnfit(
            String name,
            int fewestChannels,
            double lowestRateHz,
            JointContext context,
            Function<JointContext, JointStage> factory) {
        int channels = context.channels().size() + context.auxiliaries().size();
        if (channels > MOST_CHANNELS) {
            LoggerFactory.getLogger(AcrossStage.class)
                    .warn(
                            "The stage {} takes at most {} channels, and leaves these {} alone; {}.channels can choose some",
                            name,
                            MOST_CHANNELS,
                            channels,
                            name);
        }
        boolean fit = channels >= fewestChannels
                && channels <= MOST_CHANNELS
                && !context.channels().isEmpty()
                && context.format().rateHz() >= lowestRateHz;
        return fit ? factory.apply(context) : new Bypass();
    }

    /** Sees sample {@code i} of the block, which has just joined the lanes as sample {@code index} of the run. */
    abstract void sample(long index, int i);

    /** Called after every hop of samples, unless the panel is paused. */
    abstract void work(long index);

    /** Drops what belongs to the signal so far, but not what was learned from it. */
    abstract void restart();

    @Override
    public final int delaySamples() {
        return timing.delay();
    }

    @Override
    public final void reset() {
        now = -1;
        for (Lane lane : panel.lanes) {
            lane.reset();
        }
        panel.reset();
        restart();
    }

    @Override
    public final void process(SampleBlock in, SampleBlock out) {
        Lane[] lanes = panel.lanes;
        for (int i = 0; i < in.length; i++) {
            now++;
            for (int row = 0; row < lanes.length; row++) {
                panel.note(row, lanes[row].take(in, i, now), now);
            }
            sample(now, i);
            if ((now + 1) % timing.hop() == 0) {
                panel.review(now);
                if (!panel.isPaused()) {
                    work(now);
                }
            }
            for (int row = 0; row < panel.own; row++) {
                lanes[row].give(now - timing.delay(), out, i);
            }
        }
    }

    @Override
    public final int[] takenOut(int channel) {
        return lanesByChannel[channel].doubt;
    }

    @Override
    public final int[] leftIn(int channel) {
        return lanesByChannel[channel].leftIn;
    }

    /** The weight of a sample within a span of two hops. Those of successive spans add up to 1. */
    final double fade(int offset) {
        return 1 - Math.abs(offset + 0.5 - timing.hop()) / timing.hop();
    }

    static Trace[] traces(int count, int samples) {
        return Stream.generate(() -> new Trace(samples)).limit(count).toArray(Trace[]::new);
    }

    private static final class Bypass implements JointStage {
        @Override
        public int delaySamples() {
            return 0;
        }

        @Override
        public void reset() {}

        @Override
        public void process(SampleBlock in, SampleBlock out) {
            for (int channel = 0; channel < in.channelCount(); channel++) {
                System.arraycopy(in.counts[channel], 0, out.counts[channel], 0, in.length);
            }
        }
    }
}
