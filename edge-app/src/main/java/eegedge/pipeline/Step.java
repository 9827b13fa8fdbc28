package eegedge.pipeline;

import eegedge.config.Config;
import eegedge.dsp.filter.Biquad;
import eegedge.error.InputException;
import eegedge.feature.internal.ChannelHistory;
import eegedge.frontend.StreamFormat;
import eegedge.stage.JointContext;
import eegedge.stage.PassBand;
import eegedge.stage.StageType;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A stage type in its place in a chain, with the settings that every stage has.
 *
 * @param applied whether it changes the samples, or only flags them
 * @param ahead the steps before it
 */
record Step(
        StageType type, Config config, StreamFormat format, List<Integer> channels, boolean applied, List<Step> ahead)
        implements JointContext {
    static List<Step> chain(List<StageType> types, Config config, StreamFormat format) {
        List<Step> steps = new ArrayList<>();
        for (StageType type : types) {
            steps.add(new Step(
                    type,
                    config,
                    format,
                    chosenChannels(type, config, format),
                    config.get(type.applyKey()),
                    List.copyOf(steps)));
        }
        return steps;
    }

    private static List<Integer> chosenChannels(StageType type, Config config, StreamFormat format) {
        List<String> names = config.get(type.channelsKey());
        for (String name : names) {
            if (format.indexOf(name) < 0) {
                throw new InputException(type.channelsKey().name() + " names \"" + name + "\", but the channels are "
                        + String.join(", ", format.channelNames()));
            }
        }
        return IntStream.range(0, format.channelCount())
                .filter(i -> names.isEmpty()
                        || names.stream().anyMatch(format.channel(i).name()::equalsIgnoreCase))
                .boxed()
                .toList();
    }

    @Override
    public List<Integer> auxiliaries() {
        return IntStream.range(0, format.channelCount())
                .filter(i ->
                        type.traits().auxiliaries().contains(format.channel(i).kind()))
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

    private boolean changes(int channel) {
        return applied && channels.contains(channel);
    }
}
