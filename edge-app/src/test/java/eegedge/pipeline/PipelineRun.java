package eegedge.pipeline;

import eegedge.config.Config;
import eegedge.config.ConfigReader;
import eegedge.feature.Band;
import eegedge.feature.ChannelFeatures;
import eegedge.feature.FeatureWindow;
import eegedge.feature.Quality;
import eegedge.frontend.Flags;
import eegedge.frontend.SampleBlock;
import eegedge.pipeline.internal.Crew;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.stream.Stream;

/** Everything that the pipeline gave for one signal. Indices and times count from the signal's start. */
public final class PipelineRun implements PipelineListener {
    /** One channel's features. */
    public record Window(
            int channel,
            double start,
            double end,
            Quality quality,
            List<String> reasons,
            List<Double> bands,
            double alpha,
            double relative,
            double peakHz,
            double blinksPerMinute,
            double asymmetry) {
        public boolean bad() {
            return quality == Quality.BAD;
        }
    }

    /** A length of 0 announces one that goes on. */
    public record Episode(String kind, int channel, double start, double seconds, boolean corrected) {}

    public final Pipeline pipeline;
    public final double rateHz;
    /** NaN where no sample came out. */
    public final double[][] cleaned;

    public final double[][] uncleaned;
    public final int[][] flags;
    public final List<Window> windows = new ArrayList<>();
    public final List<Episode> episodes = new ArrayList<>();
    private final long origin;

    public PipelineRun(TestSignal signal, Config config, long firstSample, IntSupplier blockLengths) {
        this(signal, config, firstSample, blockLengths, null);
    }

    PipelineRun(TestSignal signal, Config config, long firstSample, IntSupplier blockLengths, Crew crew) {
        pipeline = crew == null
                ? new Pipeline(config, signal.format, this)
                : new Pipeline(config, signal.format, this, crew);
        rateHz = pipeline.outputFormat().rateHz();
        origin = firstSample / pipeline.decimation();
        flags = new int[signal.format.channelCount()][(signal.length() - 1) / pipeline.decimation() + 1];
        cleaned = new double[flags.length][flags[0].length];
        uncleaned = new double[flags.length][flags[0].length];
        Stream.of(cleaned, uncleaned).flatMap(Stream::of).forEach(row -> Arrays.fill(row, Double.NaN));
        signal.play(firstSample, blockLengths, pipeline::accept);
        pipeline.flush();
    }

    /** Each setting is KEY=VALUE. */
    public static PipelineRun of(TestSignal signal, String... settings) {
        return of(signal, config(settings));
    }

    public static PipelineRun of(TestSignal signal, Config config) {
        return new PipelineRun(signal, config, 0, () -> 25);
    }

    public static Config config(String... settings) {
        ConfigReader reader = new ConfigReader(Stream.concat(PipelineKeys.KEYS.stream(), StageTable.keys().stream())
                .toList());
        Config config = Config.DEFAULTS;
        for (String setting : settings) {
            config = reader.assign(config, setting);
        }
        return config;
    }

    /** One channel's windows that lie wholly between two times. */
    public List<Window> windows(int channel, double from, double to) {
        return windows.stream()
                .filter(window -> window.channel == channel && window.start >= from - 0.01 && window.end <= to + 0.01)
                .toList();
    }

    public List<Episode> episodes(String kind) {
        return episodes.stream().filter(episode -> episode.kind.equals(kind)).toList();
    }

    /** Of the first channel, between two times. */
    public double rms(double from, double to) {
        return Math.sqrt(Arrays.stream(cleaned[0], (int) (from * rateHz), (int) (to * rateHz))
                .map(value -> value * value)
                .average()
                .orElseThrow());
    }

    @Override
    public void samples(SampleBlock after, SampleBlock before) {
        int at = Math.toIntExact(after.firstSample - origin);
        for (int channel = 0; channel < flags.length; channel++) {
            double scale = pipeline.outputFormat().channel(channel).microvoltsPerCount();
            for (int i = 0; i < after.length; i++) {
                if (!Double.isNaN(cleaned[channel][at + i])) {
                    throw new AssertionError("sample " + (at + i) + " came twice");
                }
                cleaned[channel][at + i] = after.counts[channel][i] * scale;
                uncleaned[channel][at + i] = before.counts[channel][i] * scale;
                flags[channel][at + i] = after.flags[channel][i];
            }
        }
    }

    @Override
    public void features(FeatureWindow window) {
        double start = (window.firstSample - origin) / rateHz;
        for (int channel = 0; channel < flags.length; channel++) {
            ChannelFeatures found = window.channels.get(channel);
            windows.add(new Window(
                    channel,
                    start,
                    start + window.windowSeconds,
                    found.quality,
                    Flags.names(found.reasons),
                    Stream.of(Band.values()).map(found::powerUv2).toList(),
                    found.powerUv2(Band.ALPHA),
                    found.alphaRelative,
                    found.alphaPeakHz,
                    found.blinksPerMinute,
                    window.asymmetry));
        }
    }

    @Override
    public void episode(int flag, int channel, long firstSample, long length, boolean corrected) {
        episodes.add(new Episode(
                Flags.names(flag).get(0), channel, (firstSample - origin) / rateHz, length / rateHz, corrected));
    }
}
