package eegedge.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import eegedge.config.Config;
import eegedge.frontend.Channel;
import eegedge.frontend.Flags;
import eegedge.frontend.SampleBlock;
import eegedge.frontend.StreamFormat;
import eegedge.stage.Stage;
import eegedge.stage.StageType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class ChainTest {
    private static final StreamFormat FORMAT =
            new StreamFormat("test", 250, List.of(Channel.nanovolts("a"), Channel.nanovolts("b")));

    @Property(seed = "1299", tries = 60)
    void samplesLeaveUnderTheirOwnIndex(
            @ForAll @IntRange(max = 700) int delay,
            @ForAll @IntRange(min = 1, max = 256) int blockLength,
            @ForAll @IntRange(min = 1, max = 2000) int total,
            @ForAll boolean apply) {
        StageType type = new StageType("negate", List.of(), context -> new LateNegation(delay));
        Config config = Config.DEFAULTS.with(type.channelsKey(), "A").with(type.applyKey(), apply);
        List<List<Integer>> rows = new ArrayList<>();
        List<Step> steps = Step.chain(List.of(type), config, FORMAT, (idle, why) -> {});
        BlockSink link = new Chain(steps, FORMAT, 0, null).leadingTo(new BlockSink() {
            @Override
            public void accept(SampleBlock out) {
                for (int i = 0; i < out.length; i++) {
                    rows.add(List.of((int) out.firstSample + i, out.counts[0][i], out.counts[1][i], out.flags[0][i]));
                }
            }

            @Override
            public void flush() {}
        });
        SampleBlock in = new SampleBlock(2);
        for (int first = 0; first < total; first += blockLength) {
            in.firstSample = first;
            in.length = Math.min(blockLength, total - first);
            Arrays.setAll(in.counts[0], i -> (int) in.firstSample + i);
            Arrays.setAll(in.counts[1], i -> (int) in.firstSample + i);
            link.accept(in);
        }
        link.flush();

        int flags = Flags.SPIKE | (apply ? Flags.CORRECTED : 0);
        assertThat(rows)
                .isEqualTo(IntStream.range(0, total)
                        .mapToObj(n -> List.of(n, apply ? -n : n, n, flags))
                        .toList());
    }

    private static final class LateNegation implements Stage {
        private final int[] line;
        private int at;

        LateNegation(int delay) {
            line = new int[delay + 1];
        }

        @Override
        public int delaySamples() {
            return line.length - 1;
        }

        @Override
        public void reset() {
            Arrays.fill(line, 0);
        }

        @Override
        public void process(SampleBlock in, int channel, int[] out, int[] marks) {
            for (int i = 0; i < in.length; i++) {
                line[at] = -in.counts[channel][i];
                at = (at + 1) % line.length;
                out[i] = line[at];
                marks[i] = Flags.SPIKE | Flags.CORRECTED;
            }
        }
    }
}
