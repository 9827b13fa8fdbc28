package eegedge.stage;

import eegedge.config.Config;
import eegedge.dsp.filter.Biquad;
import eegedge.frontend.SampleBlock;
import eegedge.frontend.StreamFormat;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/** A {@link JointStage} that is given one channel, for a caller of {@link StageType#factory}. */
final class SingleChannel implements Stage {
    private final JointStage stage;
    private final SampleBlock result;

    SingleChannel(StageContext context, Function<JointContext, JointStage> factory) {
        stage = factory.apply(new Alone(
                context.config(),
                context.format(),
                List.of(context.channelIndex()),
                List.of(),
                Objects.requireNonNullElse(context.filtersAhead(), List.of())));
        result = new SampleBlock(context.format().channelCount());
    }

    private record Alone(
            Config config, StreamFormat format, List<Integer> channels, List<Integer> auxiliaries, List<Biquad> filters)
            implements JointContext {
        @Override
        public List<Biquad> filtersAhead(int channel) {
            return filters;
        }

        @Override
        @Deprecated
        @SuppressWarnings("InlineMeSuggester") // Callers know only the interface.
        public int soughtAhead() {
            return 0;
        }

        @Override
        @Deprecated
        public int[][] removedAhead() {
            return new int[format.channelCount()][SampleBlock.CAPACITY];
        }
    }

    @Override
    public int delaySamples() {
        return stage.delaySamples();
    }

    @Override
    public void reset() {
        stage.reset();
    }

    @Override
    public void process(SampleBlock in, int channel, int[] out, int[] marks) {
        result.counts[channel] = out;
        result.flags[channel] = marks;
        stage.process(in, result);
    }
}
