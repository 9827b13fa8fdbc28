package eegedge.pipeline;

import eegedge.config.Config;
import eegedge.config.Key;
import eegedge.dsp.filter.Biquad;
import eegedge.feature.internal.ChannelHistory;
import eegedge.frontend.ChannelKind;
import eegedge.frontend.SampleBlock;
import eegedge.frontend.StreamFormat;
import eegedge.stage.Cause;
import eegedge.stage.JointContext;
import eegedge.stage.JointStage;
import eegedge.stage.PassBand;
import eegedge.stage.StageType;
import eegedge.stage.internal.BlockContext;
import eegedge.stage.internal.BlockFactory;
import eegedge.stage.internal.BlockStage;
import eegedge.stage.internal.ChainBlock;
import eegedge.stage.internal.ChannelNames;
import eegedge.stage.internal.Idleness;
import eegedge.stage.internal.PerChannel;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A stage type in its place in a chain, with the settings that every stage has. */
final class Step implements JointContext {
    final StageType type;
    /** Whether it changes the samples, or only flags them. */
    final boolean applied;

    private final Config config;
    private final StreamFormat format;
    private final List<Integer> channels;
    private final List<Step> ahead;
    private final List<Cause> shownCauses = new ArrayList<>();
    private final List<int[][]> shownRemovals = new ArrayList<>();
    private int @Nullable [][] latestRemoval;

    private Step(StageType type, List<StageType> chain, Config config, StreamFormat format, List<Step> ahead) {
        this.type = type;
        this.config = config;
        this.format = format;
        this.ahead = List.copyOf(ahead);
        applied = config.get(governing(StageType::applyKey, chain));
        channels = chosenChannels(governing(StageType::channelsKey, chain));
    }

    /** Gives the steps that can have an effect, and tells of each other one that is to be applied. */
    static List<Step> chain(
            List<StageType> types, Config config, StreamFormat format, BiConsumer<StageType, Idleness> idle) {
        List<Step> steps = new ArrayList<>();
        for (StageType type : types) {
            Step step = new Step(type, types, config, format, steps);
            Idleness idleness = Idleness.of(type.traits(), step, step.isFed());
            if (idleness == null) {
                steps.add(step);
            } else if (step.applied) {
                idle.accept(type, idleness);
            }
        }
        return steps;
    }

    /** The causes that these steps may book, as removed or as left in. */
    static Set<Cause> causesOf(List<Step> steps) {
        Set<Cause> causes = EnumSet.noneOf(Cause.class);
        steps.forEach(step -> causes.addAll(step.type.traits().gives()));
        return causes;
    }

    BlockStage build() {
        if (type.jointFactory() instanceof BlockFactory factory) {
            return factory.inChain().apply(new BlockContext(this, applied));
        }
        JointStage stage = type.jointFactory().apply(this);
        // A stage that was given this context may ask for removedAhead at any time.
        if (!(stage instanceof PerChannel)) {
            latestRemoval = removedAhead();
        }
        return new SampleStage(this, stage);
    }

    /** Where the stage just ahead must note what it took out, if this one's may ask. */
    int @Nullable [][] latestRemoval() {
        return latestRemoval;
    }

    /** Fills the arrays that its stage got from {@link #removed}. */
    void showRemoved(ChainBlock block, long firstSample, int count) {
        for (int k = 0; k < shownCauses.size(); k++) {
            for (int channel = 0; channel < format.channelCount(); channel++) {
                block.removed(shownCauses.get(k))
                        .read(channel, firstSample, count, shownRemovals.get(k)[channel]);
            }
        }
    }

    /** The causes that may have been booked when a sample reaches it. */
    Set<Cause> bookedAhead() {
        return causesOf(ahead);
    }

    /** What a chain has done to a channel by its end. */
    static ChannelHistory historyOf(List<Step> steps, int channel) {
        PassBand kept = PassBand.ALL;
        int sought = 0;
        int vouchedFor = 0;
        boolean unfamiliar = false;
        for (Step step : steps) {
            kept = step.changes(channel) ? kept.and(step.type.traits().passBand(step.config)) : kept;
            int detected = step.channels.contains(channel) ? step.type.traits().detects() : 0;
            boolean usual = StageTable.TYPES.contains(step.type)
                    && StageTable.STAGES.defaultValue().contains(step.type.name());
            sought |= detected;
            vouchedFor |= usual ? detected : 0;
            unfamiliar |= !usual && step.changes(channel) && !step.type.traits().isLinear();
        }
        return new ChannelHistory(kept, sought, vouchedFor, unfamiliar);
    }

    @Override
    public Config config() {
        return config;
    }

    @Override
    public StreamFormat format() {
        return format;
    }

    @Override
    public List<Integer> channels() {
        return channels;
    }

    @Override
    public List<Integer> auxiliaries() {
        return IntStream.range(0, format.channelCount())
                .filter(i ->
                        type.traits().auxiliaries().contains(format.channel(i).kind()) && !channels.contains(i))
                .boxed()
                .toList();
    }

    @Override
    public List<Biquad> filtersAhead(int channel) {
        return ahead.stream()
                .filter(step -> step.changes(channel))
                .flatMap(step -> step.type.traits().filters(config, format.rateHz()).stream())
                .toList();
    }

    @Override
    public Set<Cause> causesAhead() {
        return causesOf(ahead.stream().filter(step -> step.applied).toList());
    }

    @Override
    public int[][] removed(Cause cause) {
        if (!shownCauses.contains(cause)) {
            shownCauses.add(cause);
            shownRemovals.add(new int[format.channelCount()][SampleBlock.CAPACITY]);
        }
        return shownRemovals.get(shownCauses.indexOf(cause));
    }

    @Override
    @Deprecated
    public int soughtAhead() {
        return ahead.stream().mapToInt(step -> step.type.traits().detects()).reduce(0, (a, b) -> a | b);
    }

    @Override
    @Deprecated
    public int[][] removedAhead() {
        if (latestRemoval == null) {
            latestRemoval = new int[format.channelCount()][SampleBlock.CAPACITY];
        }
        return latestRemoval;
    }

    /** Whether a stage ahead gives what it needs, on one of its own channels. */
    private boolean isFed() {
        return ahead.stream()
                .anyMatch(step ->
                        step.type.traits().gives().contains(type.traits().needs())
                                && channels.stream().anyMatch(step::changes));
    }

    private boolean changes(int channel) {
        return applied && channels.contains(channel);
    }

    private <T> Key<T> governing(Function<StageType, Key<T>> keyOf, List<StageType> chain) {
        StageType older = type.traits().predecessor();
        return keyOf.apply(older == null || chain.contains(older) || config.isSet(keyOf.apply(type)) ? type : older);
    }

    private List<Integer> chosenChannels(Key<List<String>> key) {
        List<String> names = config.get(key);
        names.forEach(name -> ChannelNames.positionOf(name, key, format));
        return IntStream.range(0, format.channelCount())
                .filter(i -> names.isEmpty()
                        ? type.traits().coversAuxiliaries() || format.channel(i).kind() == ChannelKind.EEG
                        : names.stream().anyMatch(format.channel(i).name()::equalsIgnoreCase))
                .boxed()
                .toList();
    }
}
