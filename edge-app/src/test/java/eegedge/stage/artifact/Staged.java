package eegedge.stage.artifact;

import eegedge.config.Config;
import eegedge.dsp.filter.Biquad;
import eegedge.frontend.Channel;
import eegedge.frontend.SampleBlock;
import eegedge.frontend.StreamFormat;
import eegedge.pipeline.StageTable;
import eegedge.stage.Stage;
import eegedge.stage.StageContext;
import java.util.Arrays;
import java.util.List;

/** One channel's counts and flags after one stage, with no checks around it, and with its delay taken out. */
final class Staged {
    final int[] counts;
    final int[] marks;

    Staged(String name, Channel channel, double rateHz, List<Biquad> filtersAhead, int[] input, int[] flags) {
        StreamFormat format = new StreamFormat("test", rateHz, List.of(channel));
        Stage stage =
                StageTable.named(name).factory().apply(new StageContext(Config.DEFAULTS, format, 0, filtersAhead));
        counts = Arrays.copyOf(input, input.length);
        marks = new int[input.length];
        SampleBlock block = new SampleBlock(1);
        block.length = 1;
        int[] out = new int[1];
        for (int i = 0; i < input.length; i++) {
            int[] mark = {0};
            block.counts[0][0] = input[i];
            block.flags[0][0] = flags[i];
            stage.process(block, 0, out, mark);
            if (i >= stage.delaySamples()) {
                counts[i - stage.delaySamples()] = out[0];
                marks[i - stage.delaySamples()] = mark[0];
            }
        }
    }

    Staged(String name, Channel channel, double rateHz, List<Biquad> filtersAhead, int[] input) {
        this(name, channel, rateHz, filtersAhead, input, new int[input.length]);
    }

    long flagged(int flag) {
        return Arrays.stream(marks).filter(mark -> (mark & flag) != 0).count();
    }
}
