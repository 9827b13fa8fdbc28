package eegedge.stage.artifact;

import eegedge.frontend.Channel;
import eegedge.frontend.Flags;
import eegedge.frontend.SampleBlock;
import eegedge.frontend.StreamFormat;
import eegedge.pipeline.Pipeline;
import eegedge.pipeline.PipelineListener;
import eegedge.pipeline.PipelineRun;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntSupplier;

/** One channel after the real pipeline. A NaN in the input is a lost sample. */
final class Cleaned implements PipelineListener {
    static final Channel CHANNEL = Channel.nanovolts("Fp1");
    /** The movement monitor's low-pass needs this long to follow a swing. */
    private static final double MONITOR_LAG_SECONDS = 0.1;

    final double[] microvolts;
    final int[] flags;
    final double delaySeconds;

    private final double rateHz;

    Cleaned(double[] input, double rateHz, IntSupplier blockLengths, String... settings) {
        this.rateHz = rateHz;
        microvolts = new double[input.length];
        flags = new int[input.length];
        Pipeline pipeline =
                new Pipeline(PipelineRun.config(settings), new StreamFormat("test", rateHz, List.of(CHANNEL)), this);
        delaySeconds = pipeline.delaySeconds();
        SampleBlock block = new SampleBlock(1);
        for (int at = 0; at < input.length; at += Math.max(1, block.length)) {
            int most = Math.min(blockLengths.getAsInt(), input.length - at);
            block.firstSample = at;
            for (block.length = 0; block.length < most && !Double.isNaN(input[at + block.length]); block.length++) {
                block.counts[0][block.length] = CHANNEL.toCounts(input[at + block.length]);
                block.flags[0][block.length] = 0;
            }
            if (block.length > 0) {
                pipeline.accept(block);
            }
        }
        pipeline.flush();
    }

    static Cleaned of(double[] input, double rateHz, String... settings) {
        return new Cleaned(input, rateHz, () -> SampleBlock.CAPACITY, settings);
    }

    /** What the artifact stages are handed. */
    static double[] filtered(double[] input, double rateHz) {
        return of(input, rateHz, "stages=notch,bandpass").microvolts;
    }

    @Override
    public void samples(SampleBlock cleaned, SampleBlock uncleaned) {
        for (int i = 0; i < cleaned.length; i++) {
            microvolts[(int) cleaned.firstSample + i] = CHANNEL.toMicrovolts(cleaned.counts[0][i]);
            flags[(int) cleaned.firstSample + i] = cleaned.flags[0][i];
        }
    }

    boolean has(int flag, double seconds) {
        return (flags[(int) Math.round(seconds * rateHz)] & flag) != 0;
    }

    /** The times in a span at which a flag comes on. */
    List<Double> onsets(int flag, double fromSeconds, double toSeconds) {
        List<Double> times = new ArrayList<>();
        for (int i = 1; i < flags.length; i++) {
            if ((flags[i] & ~flags[i - 1] & flag) != 0 && i >= fromSeconds * rateHz && i < toSeconds * rateHz) {
                times.add(i / rateHz);
            }
        }
        return times;
    }

    /** The largest magnitude in a span, among the samples that are not marked bad by the time a monitor has seen them. */
    double goodPeak(double fromSeconds, double toSeconds) {
        double peak = 0;
        for (int i = (int) (fromSeconds * rateHz); i < toSeconds * rateHz; i++) {
            int seen = flags[i] | flags[Math.min(flags.length - 1, i + (int) (MONITOR_LAG_SECONDS * rateHz))];
            peak = (seen & Flags.BAD) == 0 ? Math.max(peak, Math.abs(microvolts[i])) : peak;
        }
        return peak;
    }
}
