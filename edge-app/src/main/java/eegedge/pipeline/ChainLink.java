package eegedge.pipeline;

import eegedge.config.Config;
import eegedge.error.InputException;
import eegedge.frontend.Channel;
import eegedge.frontend.Flags;
import eegedge.frontend.SampleBlock;
import eegedge.frontend.StreamFormat;
import eegedge.stage.Stage;
import eegedge.stage.StageContext;
import eegedge.stage.StageType;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs one stage on its channels and takes its delay out, so that samples leave under the index they came with. */
final class ChainLink implements BlockSink {
    private final @Nullable Stage[] stages;
    private final boolean apply;
    private final int delaySamples;
    private final BlockSink next;
    private final SampleHistory history;
    private final SampleBlock out;
    private final SampleBlock padding;
    private final int[] stageOut = new int[SampleBlock.CAPACITY];
    private final int[] marks = new int[SampleBlock.CAPACITY];
    private long runLength;
    private long endSample;

    ChainLink(StageType type, Config config, StreamFormat format, BlockSink next) {
        this.next = next;
        apply = config.get(type.applyKey());
        stages = new Stage[format.channelCount()];
        for (String name : config.get(type.channelsKey())) {
            if (format.indexOf(name) < 0) {
                throw new InputException(type.channelsKey().name() + " names \"" + name + "\", but the channels are "
                        + String.join(", ", format.channelNames()));
            }
        }
        int delay = 0;
        for (int channel = 0; channel < stages.length; channel++) {
            if (worksOn(type, config, format.channel(channel))) {
                Stage stage = type.factory().apply(new StageContext(config, format, channel));
                stages[channel] = stage;
                delay = stage.delaySamples();
            }
        }
        delaySamples = delay;
        history = new SampleHistory(stages.length, 2 * delay + SampleBlock.CAPACITY + 1);
        out = new SampleBlock(stages.length);
        padding = new SampleBlock(stages.length);
    }

    static boolean worksOn(StageType type, Config config, Channel channel) {
        List<String> chosen = config.get(type.channelsKey());
        return chosen.isEmpty() || chosen.stream().anyMatch(channel.name()::equalsIgnoreCase);
    }

    int delaySamples() {
        return delaySamples;
    }

    @Override
    public void accept(SampleBlock in) {
        history.write(in);
        int skipped = (int) Math.min(in.length, Math.max(0, delaySamples - runLength));
        runLength += in.length;
        endSample = in.endSample();
        history.read(in.firstSample - delaySamples + skipped, in.length - skipped, out);
        for (int channel = 0; channel < stages.length; channel++) {
            Stage stage = stages[channel];
            if (stage == null) {
                continue;
            }
            Arrays.fill(marks, 0, in.length, 0);
            stage.process(in, channel, stageOut, marks);
            if (apply) {
                System.arraycopy(stageOut, skipped, out.counts[channel], 0, out.length);
            }
            int kept = apply ? ~0 : ~Flags.CORRECTED;
            int[] flags = out.flags[channel];
            for (int i = 0; i < out.length; i++) {
                flags[i] |= marks[skipped + i] & kept;
            }
        }
        if (out.length > 0) {
            next.accept(out);
        }
    }

    /** Pushes the tail out with a mirror image of the input, which adds no step for the stage to react to. */
    @Override
    public void flush() {
        long lastSample = endSample - 1;
        long reach = runLength - 1;
        for (int done = 0; reach >= 0 && done < delaySamples; done += padding.length) {
            padding.firstSample = endSample;
            padding.length = Math.min(SampleBlock.CAPACITY, delaySamples - done);
            for (int channel = 0; channel < stages.length; channel++) {
                for (int i = 0; i < padding.length; i++) {
                    long mirrored = lastSample - Math.min(done + i + 1, reach);
                    padding.counts[channel][i] = history.counts(channel, mirrored);
                    padding.flags[channel][i] = (history.flags(channel, mirrored) & ~Flags.RESTART) | Flags.FILLER;
                }
            }
            accept(padding);
        }
        for (Stage stage : stages) {
            if (stage != null) {
                stage.reset();
            }
        }
        runLength = 0;
        next.flush();
    }
}
