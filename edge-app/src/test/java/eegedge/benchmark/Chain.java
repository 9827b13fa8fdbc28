package eegedge.benchmark;

import com.sun.management.ThreadMXBean;
import eegedge.config.Config;
import eegedge.config.ConfigReader;
import eegedge.frontend.SampleBlock;
import eegedge.frontend.StreamFormat;
import eegedge.pipeline.Pipeline;
import eegedge.pipeline.PipelineListener;
import eegedge.pipeline.StageTable;
import eegedge.recording.RecordingReader;
import eegedge.recording.formats.Recordings;
import eegedge.sim.EegGenerator;
import eegedge.stage.StageType;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Times the whole pipeline, features included, on a recording that is played round and round in 25-sample blocks. */
public final class Chain {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    private static final int BLOCK = 25;
    private static final int SHIFT_BLOCKS = 37;
    private static final long WARM_UP_NANOS = 3_000_000_000L;
    private static final long MEASURE_NANOS = 3_000_000_000L;

    private final List<SampleBlock> recorded = new ArrayList<>();
    private final StreamFormat format;

    private Chain(Path recording) {
        try (RecordingReader reader = Recordings.open(recording, Config.DEFAULTS, note -> {})) {
            format = reader.format();
            SampleBlock block = new SampleBlock(format.channelCount(), BLOCK);
            while (reader.read(block) && block.length == BLOCK) {
                recorded.add(block);
                block = new SampleBlock(format.channelCount(), BLOCK);
            }
        }
    }

    /** Takes the recording, then "stages" to time each alone, "classic" for that chain too, or channel counts. */
    public static void main(String[] arguments) {
        Chain chain = new Chain(Path.of(arguments[0]));
        System.out.println(
                "stages          channels  x real time  best round  ns/sample  mean block ms  worst block ms  bytes");
        List<String> choices = List.of(arguments).subList(1, arguments.length);
        if (choices.contains("stages")) {
            for (StageType type : StageTable.TYPES) {
                List<String> stages =
                        type.traits().needs() == null ? List.of(type.name()) : List.of("learned", type.name());
                chain.report(String.join(",", stages), Config.DEFAULTS.with(StageTable.STAGES, stages), 8);
            }
        } else if (choices.contains("classic")) {
            chain.report("default", Config.DEFAULTS, 8);
            chain.report(
                    "classic", new ConfigReader(StageTable.keys()).read(Path.of("config/profiles/classic.toml")), 8);
        } else {
            for (String channels : choices.isEmpty() ? List.of("8", "16", "32", "64", "256") : choices) {
                chain.report("default", Config.DEFAULTS, Integer.parseInt(channels));
            }
        }
    }

    private record Timing(long samples, long blocks, long nanos, long bestRoundNanos, long worstNanos, long bytes) {}

    private void report(String label, Config config, int channels) {
        StreamFormat wide = new StreamFormat(
                format.frontEnd(),
                format.rateHz(),
                IntStream.range(0, channels)
                        .mapToObj(i -> format.channel(i % format.channelCount()).named(EegGenerator.siteName(i)))
                        .toList());
        Pipeline pipeline = new Pipeline(config, wide, new PipelineListener() {});
        SampleBlock block = new SampleBlock(channels, BLOCK);
        play(pipeline, block, WARM_UP_NANOS);
        Timing timing = play(pipeline, block, MEASURE_NANOS);
        System.out.printf(
                Locale.ROOT,
                "%-15s %8d %12.0f %11.0f %10.0f %14.3f %15.3f %6d%n",
                label,
                channels,
                timing.samples() / format.rateHz() / (timing.nanos() / 1e9),
                recorded.size() * BLOCK / format.rateHz() / (timing.bestRoundNanos() / 1e9),
                (double) timing.nanos() / timing.samples() / channels,
                timing.nanos() / 1e6 / timing.blocks(),
                timing.worstNanos() / 1e6,
                timing.bytes());
    }

    /** Plays whole rounds, so that blinks and rest keep their shares, until this much processor time is spent. */
    private Timing play(Pipeline pipeline, SampleBlock block, long leastNanos) {
        long firstSample = block.firstSample;
        long blocks = 0;
        long nanos = 0;
        long worstNanos = 0;
        long bestRoundNanos = Long.MAX_VALUE;
        long bytesBefore = THREADS.getCurrentThreadAllocatedBytes();
        while (nanos < leastNanos) {
            long nanosBefore = nanos;
            for (int i = 0; i < recorded.size(); i++, blocks++) {
                fill(block, i);
                long start = THREADS.getCurrentThreadCpuTime();
                pipeline.accept(block);
                long spent = THREADS.getCurrentThreadCpuTime() - start;
                nanos += spent;
                worstNanos = Math.max(worstNanos, spent);
                block.firstSample += block.length;
            }
            bestRoundNanos = Math.min(bestRoundNanos, nanos - nanosBefore);
        }
        long bytes = THREADS.getCurrentThreadAllocatedBytes() - bytesBefore;
        return new Timing(block.firstSample - firstSample, blocks, nanos, bestRoundNanos, worstNanos, bytes);
    }

    /** Further channels play from elsewhere in the recording, since the stages would pass over plain copies. */
    private void fill(SampleBlock block, int position) {
        block.length = BLOCK;
        for (int channel = 0; channel < block.channelCount(); channel++) {
            SampleBlock source =
                    recorded.get((position + channel / format.channelCount() * SHIFT_BLOCKS) % recorded.size());
            int from = channel % source.channelCount();
            System.arraycopy(source.counts[from], 0, block.counts[channel], 0, source.length);
            System.arraycopy(source.flags[from], 0, block.flags[channel], 0, source.length);
        }
    }
}
