package eegedge.compare;

import eegedge.config.Config;
import eegedge.frontend.Channel;
import eegedge.frontend.Flags;
import eegedge.frontend.SampleBlock;
import eegedge.pipeline.Pipeline;
import eegedge.pipeline.PipelineListener;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.DoubleConsumer;

/** One pass of the pipeline over a stretch, and what came out after the lead-in. */
final class Run {
    /** Such samples hold no EEG for any method to recover. Artifacts are not among them: they are the test. */
    private static final int NOT_EEG =
            Flags.GAP | Flags.RAILED | Flags.FLAT | Flags.LEAD_OFF | Flags.SETTLING | Flags.TEST_MODE;
    /** With this much signal, the first third is not timed, since the JVM is still compiling. */
    private static final double WARM_TIMING_SECONDS = 30;

    /** By channel and then sample; NaN where a sample was lost. */
    final float[][] microvolts;
    /** By channel, the samples that hold EEG. */
    final BitSet[] measured;

    final double rateHz;
    /** How far into the stretch the first sample here lies. */
    final double offsetSeconds;

    final double delaySeconds;
    /** Processor time for a second of signal, over all channels. */
    final double cpuMillisPerSecond;

    private final Pipeline pipeline;
    private final long firstSample;

    /** The lead-in and the end are in input samples. */
    Run(Config config, Stretch stretch, long leadIn, long end, DoubleConsumer progress) {
        pipeline = new Pipeline(config, stretch.format(), new PipelineListener() {
            @Override
            public void samples(SampleBlock cleaned, SampleBlock uncleaned) {
                keep(cleaned);
            }
        });
        rateHz = pipeline.outputFormat().rateHz();
        delaySeconds = pipeline.delaySeconds();
        firstSample = outputSample(leadIn);
        offsetSeconds = firstSample / rateHz;
        microvolts = new float[stretch.format().channelCount()][(int) (outputSample(end) - firstSample)];
        Arrays.stream(microvolts).forEach(channel -> Arrays.fill(channel, Float.NaN));
        measured = new BitSet[microvolts.length];
        Arrays.setAll(measured, channel -> new BitSet());
        cpuMillisPerSecond = feed(stretch, progress);
    }

    int length() {
        return microvolts[0].length;
    }

    private double feed(Stretch stretch, DoubleConsumer progress) {
        double inputRateHz = stretch.format().rateHz();
        long all = stretch.blocks().stream().mapToLong(block -> block.length).sum();
        long untimed = all >= WARM_TIMING_SECONDS * inputRateHz ? all / 3 : 0;
        long fed = 0;
        long timed = 0;
        long startNanos = 0;
        for (SampleBlock block : stretch.blocks()) {
            if (fed >= untimed) {
                startNanos = timed == 0 ? cpuNanos() : startNanos;
                timed += block.length;
            }
            pipeline.accept(block);
            fed += block.length;
            progress.accept((double) fed / all);
        }
        // A long run has reached its steady cost; in a short one, a stage may do all its work in the flush.
        long steadyEndNanos = cpuNanos();
        pipeline.flush();
        return ((untimed > 0 ? steadyEndNanos : cpuNanos()) - startNanos) / 1e6 / (timed / inputRateHz);
    }

    private void keep(SampleBlock block) {
        int from = (int) Math.min(block.length, Math.max(0, firstSample - block.firstSample));
        int to = (int) Math.max(0, Math.min(block.length, firstSample + length() - block.firstSample));
        for (int channel = 0; channel < microvolts.length; channel++) {
            Channel scale = pipeline.outputFormat().channel(channel);
            for (int i = from; i < to; i++) {
                int at = (int) (block.firstSample + i - firstSample);
                int flags = block.flags[channel][i];
                microvolts[channel][at] =
                        (flags & Flags.GAP) != 0 ? Float.NaN : (float) scale.toMicrovolts(block.counts[channel][i]);
                measured[channel].set(at, (flags & NOT_EEG) == 0);
            }
        }
    }

    private long outputSample(long inputSample) {
        return (inputSample + pipeline.decimation() - 1) / pipeline.decimation();
    }

    private static long cpuNanos() {
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    }
}
