package eegedge.pipeline;

import eegedge.config.Config;
import eegedge.config.Key;
import eegedge.dsp.filter.Biquad;
import eegedge.feature.internal.ChannelHistory;
import eegedge.frontend.ChannelKind;
import eegedge.frontend.SampleBlock;
import eegedge.frontend.StreamFormat;
import eegedge.stage.JointContext;
import eegedge.stage.PassBand;
import eegedge.stage.StageType;
import eegedge.stage.internal.ChannelNames;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A stage type in its place in a chain, with the settings that every stage has. */
final class Step implements JointContext {
    final StageType type;
    /** Whether it changes the samples, or only flags them. */
    final boolean applied;
    /** By channel, what it took out of the block that it is passing on. */
    final int[][] removed;

    private final Config config;
    private final StreamFormat format;
    private final List<Integer> channels;
    private final List<Step> ahead;

    private Step(StageType type, List<StageType> chain, Config config, StreamFormat format, List<Step> ahead) {
        this.type = type;
        this.config = config;
        this.format = format;
        this.ahead = List.copyOf(ahead);
        applied = config.get(governing(StageType::applyKey, chain));
        channels = chosenChannels(governing(StageType::channelsKey, chain));
        removed = new int[format.channelCount()][SampleBlock.CAPACITY];
    }

    static List<Step> chain(List<StageType> types, Config config, StreamFormat format) {
        List<Step> steps = new ArrayList<>();
        types.forEach(type -> steps.add(new Step(type, types, config, format, steps)));
        return steps;
    }

    /** What a chain has done to a channel by its end. */
    static ChannelHistory historyOf(List<Step> steps, int channel) {
        PassBand kept = PassBand.ALL;
        int sought = 0;
        for (Step step : steps) {
            kept = step.changes(channel) ? kept.and(step.type.traits().passBand(step.config)) : kept;
            sought |= step.channels.contains(channel) ? step.type.traits().detects() : 0;
        }
        return new ChannelHistory(kept, sought);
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
    public int soughtAhead() {
        return ahead.stream().mapToInt(step -> step.type.traits().detects()).reduce(0, (a, b) -> a | b);
    }

    @Override
    public int[][] removedAhead() {
        return ahead.isEmpty() ? new int[removed.length][SampleBlock.CAPACITY] : ahead.get(ahead.size() - 1).removed;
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
