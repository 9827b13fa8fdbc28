package eegedge.pipeline;

import eegedge.config.Config;
import eegedge.feature.FeatureExtractor;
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
import eegedge.stage.internal.learned.LearnedStage;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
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

        List<Step> steps = Step.chain(types, config, format);
        // Each thread has its own, and the first is that of the stretch that is being built.
        Deque<Doubts> doubts = new ArrayDeque<>(List.of(new Doubts(format.channelCount())));
        Outlet outlet = new Outlet(format, doubts.getFirst(), listener);
        BlockSink sink = outputMonitors(config, format, outlet);
        int delaySamples = 0;
        for (int i = types.size() - 1; i >= 0; i--) {
            // The network is about half of the work, so its stretch starts with it and ends with the last stage.
            if (crew != null && (i == types.size() - 1 || types.get(i + 1).equals(LearnedStage.TYPE))) {
                Doubts behind = doubts.getFirst();
                doubts.addFirst(new Doubts(format.channelCount()));
                sink = new HandOver(crew.hireFirst(), doubts.getFirst(), behind, sink);
            }
            ChainLink link = new ChainLink(steps.get(i), doubts.getFirst(), sink);
            delaySamples += link.delaySamples();
            sink = link;
        }
        FeatureSink features = FeatureExtractor.after(
                channel -> Step.historyOf(steps, channel), delaySamples, config, format, listener::features);
        for (Doubts own : doubts) {
            own.holdFor(delaySamples);
        }
        outlet.connect(delaySamples, features);
        sink = tapped(crew == null ? outlet::preview : HandOver.showing(crew::inTurn, outlet::preview), sink);
        double delay = delaySamples / format.rateHz();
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

    private static BlockSink tapped(Consumer<SampleBlock> tap, BlockSink next) {
        return new BlockSink() {
            @Override
            public void accept(SampleBlock block) {
                tap.accept(block);
                next.accept(block);
            }

            @Override
            public void flush() {
                next.flush();
            }
        };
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
