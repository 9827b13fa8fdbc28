package eegedge.stage.internal;

import eegedge.frontend.SampleBlock;
import eegedge.stage.JointContext;
import eegedge.stage.JointStage;
import eegedge.stage.Stage;
import eegedge.stage.StageContext;
import java.util.function.Function;

/** Lets one {@link Stage} for each channel stand where a {@link JointStage} is expected. */
public final class PerChannel implements JointStage {
    private final int[] channels;
    private final Stage[] stages;

    public PerChannel(JointContext context, Function<StageContext, Stage> factory) {
        channels = context.channels().stream().mapToInt(Integer::intValue).toArray();
        stages = context.channels().stream()
                .map(channel ->
                        new StageContext(context.config(), context.format(), channel, context.filtersAhead(channel)))
                .map(factory)
                .toArray(Stage[]::new);
    }

    @Override
    public int delaySamples() {
        return stages.length == 0 ? 0 : stages[0].delaySamples();
    }

    @Override
    public void reset() {
        for (Stage stage : stages) {
            stage.reset();
        }
    }

    @Override
    public void process(SampleBlock in, SampleBlock out) {
        for (int i = 0; i < stages.length; i++) {
            stages[i].process(in, channels[i], out.counts[channels[i]], out.flags[channels[i]]);
        }
    }
}
