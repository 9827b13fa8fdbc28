package eegedge.stage.internal.across;

import eegedge.dsp.artifact.Trace;
import eegedge.frontend.SampleBlock;
import eegedge.stage.JointContext;
import eegedge.stage.JointStage;
import eegedge.stage.internal.Doubting;
import eegedge.stage.internal.Lane;
import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.Stream;
import org.slf4j.LoggerFactory;

/** What the stages across channels share: their lanes, their members, and a beat on which they work. */
abstract class AcrossStage implements JointStage, Doubting, Panel.Listener {
    /** The work grows with the square of the channels, and the evidence that a model of them needs grows too. */
    static final int MOST_CHANNELS = 32;

    /** A fault whose flag flickers keeps its channel out this long, even of a stage that delays nothing. */
    private static final double SHORTEST_HOLD_SECONDS = 0.3;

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
    private final double[] fades;
    private long now = -1;

    AcrossStage(JointContext context, Timing timing) {
        this.timing = timing;
        rateHz = context.format().rateHz();
        fades = new double[2 * timing.hop()];
        Arrays.setAll(fades, offset -> 1 - Math.abs(offset + 0.5 - timing.hop()) / timing.hop());
        Lane[] lanes = Stream.concat(context.channels().stream(), context.auxiliaries().stream())
                .map(channel -> new Lane(
                        context, channel, timing.kept() + timing.hop(), timing.delay() + timing.hop() + timing.ahead()))
                .toArray(Lane[]::new);
        int holdSamples = Math.max(2 * timing.delay(), context.format().samplesIn(SHORTEST_HOLD_SECONDS));
        @SuppressWarnings("ConstructorLeaksThis") // The panel calls back only once samples come.
        Panel made = new Panel(lanes, context.channels().size(), holdSamples, rateHz, this);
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

    /** Sees a part of the block, within one hop, that has just joined the lanes from this index on. */
    void samples(long index, int from, int to) {}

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
        for (int from = 0, to; from < in.length; from = to) {
            long first = now + 1;
            to = (int) Math.min(in.length, from + timing.hop() - first % timing.hop());
            for (int row = 0; row < panel.size; row++) {
                panel.take(row, in, from, to, first);
            }
            now += to - from;
            samples(first, from, to);
            // The work of a hop reaches only the sample that leaves with its last, wherever the blocks are cut.
            boolean ends = (now + 1) % timing.hop() == 0;
            give(first, out, from, ends ? to - 1 : to);
            if (ends) {
                panel.review(now);
                if (!panel.isPaused()) {
                    work(now);
                }
                give(now, out, to - 1, to);
            }
        }
    }

    private void give(long newest, SampleBlock out, int from, int to) {
        for (int row = 0; from < to && row < panel.own; row++) {
            panel.lanes[row].give(newest - timing.delay(), out, from, to);
        }
    }

    @Override
    public final Lane lane(int channel) {
        return lanesByChannel[channel];
    }

    /** The weight of a sample within a span of two hops. Those of successive spans add up to 1. */
    final double fade(int offset) {
        return fades[offset];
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
