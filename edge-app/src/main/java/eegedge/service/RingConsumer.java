package eegedge.service;

import eegedge.config.Config;
import eegedge.feature.FeatureWindow;
import eegedge.frontend.SampleBlock;
import eegedge.frontend.SampleRing;
import eegedge.frontend.StreamFormat;
import eegedge.output.Event;
import eegedge.output.Output;
import eegedge.output.StreamInfo;
import eegedge.pipeline.Pipeline;
import eegedge.pipeline.PipelineListener;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The processing thread's end of one stream: from the ring through the pipeline to the outputs. */
final class RingConsumer implements PipelineListener {
    private static final Logger LOG = LoggerFactory.getLogger(RingConsumer.class);
    private static final long SMALLEST_STEP_NANOS = 20_000_000;

    final SampleRing ring;
    final SampleClock clock;
    final StreamInfo info;
    private final StreamFormat format;
    private final Output output;
    private final Health health;
    private final Pipeline pipeline;
    private final SampleBlock block;
    private final long[] arrivalNanos = new long[SampleBlock.CAPACITY];
    /** System.nanoTime() minus the front end's clock: 0 for real hardware. */
    private final long clockOffsetNanos;

    private long wallOffsetNanos;
    private long nextIndex;

    RingConsumer(Config config, Notice.Begin begin, boolean live, WallClock wall, Output output, Health health) {
        this.output = output;
        this.health = health;
        format = begin.format();
        ring = begin.ring();
        block = new SampleBlock(format.channelCount());
        pipeline = new Pipeline(config, format, this);
        clockOffsetNanos = begin.clockOriginNanos();
        wallOffsetNanos = wall.epochOffsetNanos();
        clock = new SampleClock(
                format.rateHz(),
                pipeline.decimation(),
                begin.clockNanos(),
                wallOffsetNanos + clockOffsetNanos,
                wall.synced());
        String id = UUID.randomUUID().toString().replace("-", "").substring(16);
        info = new StreamInfo(
                id, format, pipeline.outputFormat(), pipeline.stageNames(), pipeline.delaySeconds(), live, clock);
    }

    /** Processes the next block of the samples before this ring position. */
    void process(long beforePosition) {
        long startNanos = System.nanoTime();
        String gapCause = ring.take(beforePosition, block, arrivalNanos);
        for (int i = 0; i < block.length; i++) {
            long jumpNanos = clock.observe(block.firstSample + i, arrivalNanos[i]);
            if (jumpNanos != 0) {
                reportStep(block.firstSample + i + 1, jumpNanos, "sample_clock");
            }
        }
        reportGap(block.firstSample, gapCause);
        nextIndex = block.endSample();
        output.raw(block);
        pipeline.accept(block);
        output.blockDone();
        health.countBlock(block.length, format.rateHz(), System.nanoTime() - startNanos);
    }

    void followWallClock(WallClock wall) {
        long stepNanos = wall.epochOffsetNanos() - wallOffsetNanos;
        boolean stepped = Math.abs(stepNanos) >= SMALLEST_STEP_NANOS;
        boolean synced = wall.synced();
        if (stepped || synced != clock.synced()) {
            wallOffsetNanos += stepped ? stepNanos : 0;
            clock.setWallClock(wallOffsetNanos + clockOffsetNanos, synced);
        }
        if (stepped) {
            reportStep(nextIndex, stepNanos, "wall_clock");
        }
    }

    void mark(Notice.Marker marker) {
        long sample = outputSample(marker.index());
        output.event(Event.marker(sample, marker.text()));
        marker.reply().complete(Map.of("stream", info.id(), "first_sample", sample));
    }

    void reportImpedance(Notice.Impedance result) {
        long sample = outputSample(result.firstIndex());
        output.event(Event.of("impedance", sample)
                .with("samples", outputSample(result.endIndex()) - sample)
                .with("impedance_ohms", result.ohms()));
        result.reply().complete(Map.of("impedance_ohms", result.ohms()));
    }

    void reportOverload(double load) {
        LOG.warn("{}", overloadWarning(info.stages(), load));
        output.event(Event.of("overload", outputSample(nextIndex)).with("load", Health.rounded(load, 2)));
    }

    static String overloadWarning(List<String> stages, double load) {
        String share = Math.round(100 * load) + "% of the signal's own time. ";
        return stages.isEmpty()
                ? "Processing takes " + share + "Stop other work, or read fewer channels, or samples will be lost"
                : "The stages " + String.join(",", stages) + " take " + share
                        + "Choose lighter stages or fewer channels, or samples will be lost";
    }

    /** Sends on what the stages hold back, since no samples will push it out. */
    void pause() {
        pipeline.flush();
        output.pause();
    }

    void end(Notice.End end) {
        pause();
        reportGap(end.endIndex(), end.gapCause());
    }

    @Override
    public void samples(SampleBlock cleaned, SampleBlock uncleaned) {
        output.cleaned(cleaned, uncleaned);
    }

    @Override
    public void features(FeatureWindow window) {
        output.features(window);
    }

    @Override
    public void episode(int flag, int channel, long firstSample, long length, boolean corrected) {
        output.event(Event.episode(flag, format.channel(channel).name(), firstSample, length, corrected));
    }

    private void reportGap(long endIndex, @Nullable String knownCause) {
        long lost = endIndex - nextIndex;
        if (lost == 0) {
            return;
        }
        String cause = Objects.requireNonNullElse(knownCause, "unknown");
        long lostInAll = health.countGap(lost);
        LOG.warn("Samples lost: {} ({}), making {} in all", lost, cause, lostInAll);
        long first = outputSample(nextIndex);
        Event gap = Event.gap(first, outputSample(endIndex) - first, cause);
        output.event(pipeline.decimation() == 1 ? gap : gap.with("input_samples", lost));
    }

    private void reportStep(long index, long stepNanos, String cause) {
        long stepMillis = Math.round(stepNanos / 1e6);
        LOG.warn("Sample times step by {} ms ({})", stepMillis, cause);
        output.event(Event.of("clock_step", outputSample(index))
                .with("step_ms", stepMillis)
                .with("synced", clock.synced())
                .with("cause", cause));
    }

    /** The first output sample at or after this input sample. */
    private long outputSample(long index) {
        return (index + pipeline.decimation() - 1) / pipeline.decimation();
    }
}
