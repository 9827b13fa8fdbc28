package eegedge.stage.published;

import eegedge.config.Config;
import eegedge.config.ConfigReader;
import eegedge.frontend.Channel;
import eegedge.frontend.Flags;
import eegedge.frontend.SampleBlock;
import eegedge.frontend.StreamFormat;
import eegedge.pipeline.StageTable;
import eegedge.stage.Stage;
import eegedge.stage.StageContext;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntSupplier;

/** Drives one stage on channel A, with channel B beside it, in microvolts and with the delay taken out. */
final class StageRun {
    private static final Channel SCALE = Channel.ads1299("A", 24);

    final Stage stage;
    private final SampleBlock block = new SampleBlock(2);
    private final int[] out = new int[SampleBlock.CAPACITY];
    private final int[] marks = new int[SampleBlock.CAPACITY];

    @SuppressWarnings("ArrayRecordComponent") // Results are compared by their parts.
    record Result(double[] microvolts, int[] marks) {}

    /** The description is a stage's name and then any settings, such as "ssa clusters=3". */
    StageRun(String description, double rateHz) {
        String[] words = description.split(" ", -1);
        ConfigReader reader = new ConfigReader(StageTable.keys());
        Config config = Config.DEFAULTS;
        for (int i = 1; i < words.length; i++) {
            config = reader.assign(config, words[0] + "." + words[i]);
        }
        StreamFormat format = new StreamFormat("test", rateHz, List.of(SCALE, SCALE.named("B")));
        stage = StageTable.named(words[0]).factory().apply(new StageContext(config, format, 0));
    }

    Result run(double[] a) {
        return run(a, new int[a.length]);
    }

    Result run(double[] a, int[] flags) {
        return run(a, flags, a, () -> SampleBlock.CAPACITY);
    }

    Result run(double[] a, int[] flags, double[] b, IntSupplier blockLengths) {
        int delay = stage.delaySamples();
        Result result = new Result(new double[a.length], new int[a.length]);
        for (int at = 0; at < a.length + delay; at += block.length) {
            block.length = Math.min(blockLengths.getAsInt(), a.length + delay - at);
            for (int i = 0; i < block.length; i++) {
                int source = at + i < a.length ? at + i : Math.max(0, 2 * (a.length - 1) - at - i);
                block.counts[0][i] = SCALE.toCounts(a[source]);
                block.counts[1][i] = SCALE.toCounts(b[source]);
                block.flags[0][i] = flags[source] | (at + i < a.length ? 0 : Flags.FILLER);
            }
            Arrays.fill(marks, 0);
            stage.process(block, 0, out, marks);
            for (int i = Math.max(0, delay - at); i < block.length; i++) {
                result.microvolts[at + i - delay] = SCALE.toMicrovolts(out[i]);
                result.marks[at + i - delay] = marks[i];
            }
        }
        return result;
    }

    /** Feeds the signal over and over without keeping the output, and so without allocating. */
    void feed(double[] a, int samples) {
        block.length = SampleBlock.CAPACITY;
        for (int at = 0; at < samples; at += block.length) {
            for (int i = 0; i < block.length; i++) {
                block.counts[0][i] = SCALE.toCounts(a[(at + i) % a.length]);
            }
            stage.process(block, 0, out, marks);
        }
    }

    /** Over the middle half, clear of both ends. */
    static double rmsDifference(double[] a, double[] b) {
        double energy = 0;
        for (int i = a.length / 4; i < a.length / 4 + a.length / 2; i++) {
            energy += (a[i] - b[i]) * (a[i] - b[i]);
        }
        return Math.sqrt(energy / (a.length / 2.0));
    }
}
