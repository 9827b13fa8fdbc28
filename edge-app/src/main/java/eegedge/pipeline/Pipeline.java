package eegedge.pipeline;

import eegedge.config.Config;
import eegedge.feature.FeatureExtractor;
import eegedge.feature.FeatureKeys;
import eegedge.feature.internal.FeatureSink;
import eegedge.frontend.Channel;
import eegedge.frontend.ChannelKind;
import eegedge.frontend.SampleBlock;
import eegedge.frontend.StreamFormat;
import eegedge.pipeline.internal.Crew;
import eegedge.quality.InputMonitor;
import eegedge.quality.Monitor;
import eegedge.quality.MovementMonitor;
import eegedge.quality.MuscleMonitor;
import eegedge.stage.StageType;
import eegedge.stage.internal.Idleness;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Cleans a stream. Without a {@link Crew}, it belongs to one thread and allocates only when built.
 *
 * <p>Samples pass the gap bridge, the input monitor, the decimator, the stages, the muscle and movement monitors and
 * the outlet, and then feed the features. The links are built from the last to the first.
 */
public final class Pipeline {
    private static final Logger LOG = LoggerFactory.getLogger(Pipeline.class);
    private static final double LOWEST_FULL_RATE_HZ = 100;

    private final StreamFormat format;
    private final int decimation;
    private final List<String> stageNames;
    private final List<String> idleStages = new ArrayList<>();
    private final BlockSink head;
    private final double delaySeconds;

    /** With the stages that the config names. */
    public Pipeline(Config config, StreamFormat input, PipelineListener listener) {
        this(StageTable.chosen(config), config, input, listener);
    }

    /** With these stages, which need not be in the {@link StageTable}. The config gives their settings. */
    public Pipeline(List<StageType> types, Config config, StreamFormat input, PipelineListener listener) {
        this(types, config, input, listener, null);
    }

    /** With the stages that the config names, spread over the threads of a crew that serves no other pipeline. */
    public Pipeline(Config config, StreamFormat input, PipelineListener listener, Crew crew) {
        this(StageTable.chosen(config), config, input, listener, crew);
    }

    private Pipeline(
            List<StageType> types, Config config, StreamFormat input, PipelineListener listener, @Nullable Crew crew) {
        stageNames = types.stream().map(StageType::name).toList();
        decimation = Decimator.factorFor(input.rateHz());
        format = new StreamFormat(input.frontEnd(), input.rateHz() / decimation, AuxiliaryKeys.declared(config, input));
        if (format.rateHz() < LOWEST_FULL_RATE_HZ) {
            LOG.warn(
                    "The rate of {} Hz is below 100 Hz: bands that reach above half of it are null, and mains and"
                            + " muscle may go unnoticed",
                    format.rateHz());
        }

        List<Step> steps = Step.chain(types, config, format, this::noteIdle);
        Chain chain = new Chain(steps, format, format.samplesIn(config.get(FeatureKeys.WINDOW_SECONDS)), crew);
        FeatureSink features = FeatureExtractor.after(
                channel -> Step.historyOf(steps, channel), chain.block, config, format, listener::features);
        BlockSink sink =
                chain.leadingTo(outputMonitors(config, format, new Outlet(format, chain.block, features, listener)));
        double delay = chain.delaySamples / format.rateHz();
        if (decimation > 1) {
            Decimator decimator = new Decimator(decimation, input.channelCount(), sink);
            delay += decimator.delaySamples() / input.rateHz();
            sink = decimator;
        }
        delaySeconds = delay;
        sink = new MonitorLink(
                input.channelCount(), i -> new InputMonitor(config, input.channel(i), input.rateHz()), sink);
        head = new GapBridge(input, sink);
    }

    /** The input's format after decimation. */
    public StreamFormat outputFormat() {
        return format;
    }

    /** Output sample n belongs to input sample n times this. */
    public int decimation() {
        return decimation;
    }

    public List<String> stageNames() {
        return stageNames;
    }

    /** A sentence for each stage that has too few channels to work on. Any other that can do nothing is in the log. */
    public List<String> idleStages() {
        return List.copyOf(idleStages);
    }

    /** How long a sample is held back. */
    public double delaySeconds() {
        return delaySeconds;
    }

    /** Takes any number of samples, leaving them unchanged. A jump of the index is a gap. */
    public void accept(SampleBlock block) {
        head.accept(block);
    }

    /** Gives out everything held back. Samples that follow start a new run. */
    public void flush() {
        head.flush();
    }

    private void noteIdle(StageType type, Idleness idleness) {
        String warning = "The stage " + type.name() + " can have no effect: " + idleness.reason();
        if (idleness.usual()) {
            idleStages.add(warning);
        } else {
            LOG.warn("{}", warning);
        }
    }

    private static BlockSink outputMonitors(Config config, StreamFormat format, BlockSink next) {
        double rateHz = format.rateHz();
        BlockSink sink = next;
        if (rateHz >= MovementMonitor.LOWEST_RATE_HZ) {
            sink = new MonitorLink(
                    format.channelCount(),
                    onEeg(format, channel -> new MovementMonitor(config, channel, rateHz)),
                    sink);
        }
        if (rateHz >= MuscleMonitor.LOWEST_RATE_HZ) {
            sink = new MonitorLink(
                    format.channelCount(), onEeg(format, channel -> new MuscleMonitor(config, channel, rateHz)), sink);
        }
        return sink;
    }

    private static IntFunction<@Nullable Monitor> onEeg(StreamFormat format, Function<Channel, Monitor> factory) {
        return i -> format.channel(i).kind() == ChannelKind.EEG ? factory.apply(format.channel(i)) : null;
    }
}
