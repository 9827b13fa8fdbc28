package eegedge.feature;

import eegedge.config.Config;
import eegedge.dsp.spectrum.Welch;
import eegedge.feature.internal.ChannelHistory;
import eegedge.feature.internal.FeatureSink;
import eegedge.frontend.ChannelKind;
import eegedge.frontend.Flags;
import eegedge.frontend.SampleBlock;
import eegedge.frontend.StreamFormat;
import eegedge.stage.PassBand;
import eegedge.stage.internal.ChainBlock;
import eegedge.stage.internal.gait.StepWatch;
import java.util.Arrays;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Cuts cleaned samples into windows that start at each whole second of the stream, and gives their features. A window
 * that lacks some samples is bad; one that lacks them all is left out.
 */
public final class FeatureExtractor {
    /**
     * What the stages do that bears on the features.
     *
     * @param lowHz the lower edge of the band that they keep
     * @param highHz its upper edge
     * @param findsBlinks says by channel whether a stage looks for blinks
     */
    public record Chain(double lowHz, double highHz, IntPredicate findsBlinks) {
        private ChannelHistory historyOf(int channel) {
            return new ChannelHistory(
                    new PassBand(lowHz, highHz), findsBlinks.test(channel) ? Flags.BLINK : 0, 0, false);
        }
    }

    private static final double SEGMENT_SECONDS = 2;

    private final StreamFormat format;
    private final Consumer<FeatureWindow> listener;
    private final ChainBlock block;
    private final @Nullable StepWatch ownWatch;
    private final WindowJudge judge;
    private final double maxRisk;
    private final Meters[] meters;
    private final Meters headMeters;
    private final FeatureWindow window;
    /** The window being filled. */
    private final WindowSamples samples;

    private final SampleBlock pending;

    private long second;

    /** For samples that have left a chain of the caller's own. */
    public FeatureExtractor(Config config, StreamFormat format, Chain chain, Consumer<FeatureWindow> listener) {
        this(chain::historyOf, ownBlock(config, format), new StepWatch(format), config, format, listener);
    }

    /** For the pipeline, whose stages may treat each channel differently. */
    public static FeatureSink after(
            IntFunction<ChannelHistory> stages,
            ChainBlock block,
            Config config,
            StreamFormat format,
            Consumer<FeatureWindow> listener) {
        return sinkOf(new FeatureExtractor(stages, block, null, config, format, listener));
    }

    /**
     * For samples whose stages have no block. The delay is not used.
     *
     * @deprecated it cannot know what the stages took out or left in; use a {@code Pipeline}
     */
    @Deprecated(since = "0.2.0")
    public static FeatureSink after(
            IntFunction<ChannelHistory> stages,
            int delaySamples,
            Config config,
            StreamFormat format,
            Consumer<FeatureWindow> listener) {
        return sinkOf(new FeatureExtractor(
                stages, ownBlock(config, format), new StepWatch(format), config, format, listener));
    }

    private static FeatureSink sinkOf(FeatureExtractor extractor) {
        return new FeatureSink() {
            @Override
            public void accept(SampleBlock cleaned, SampleBlock uncleaned) {
                extractor.take(cleaned, uncleaned);
            }

            @Override
            public int resumeAt(long sample) {
                extractor.skipTo(sample);
                return extractor.pending.capacity() - extractor.pending.length;
            }

            @Override
            public int standing(int channel) {
                return extractor.judge.standing(channel);
            }
        };
    }

    private FeatureExtractor(
            IntFunction<ChannelHistory> stages,
            ChainBlock block,
            @Nullable StepWatch ownWatch,
            Config config,
            StreamFormat format,
            Consumer<FeatureWindow> listener) {
        this.block = block;
        this.ownWatch = ownWatch;
        if (ownWatch != null) {
            ownWatch.attach(block, 0);
        }
        this.format = format;
        this.listener = listener;
        int windowSeconds = config.get(FeatureKeys.WINDOW_SECONDS);
        samples = new WindowSamples(format.channelCount(), Math.max(2, format.samplesIn(windowSeconds)));
        pending = samples.cleaned;
        // An even length that is rounded down, so that the segments tile the window at fractional rates too.
        int segment = Math.max(2, (int) (SEGMENT_SECONDS * format.rateHz()) & ~1);
        Welch welch = new Welch(segment, format.rateHz());
        judge = new WindowJudge(format, welch, segment, pending.capacity(), block, stages);
        maxRisk = config.get(FeatureKeys.MAX_RISK);
        IntFunction<Meter.Context> contexts = channel ->
                new Meter.Context(config, format, channel, stages.apply(channel), welch, pending.capacity(), block);
        meters = new Meters[format.channelCount()];
        Arrays.setAll(
                meters,
                channel -> new Meters(
                        Features.OF_CHANNEL,
                        contexts.apply(channel),
                        format.channel(channel).kind() != ChannelKind.EEG));
        headMeters = new Meters(Features.OF_HEAD, contexts.apply(0), false);
        window = new FeatureWindow(
                windowSeconds,
                welch.binHz(),
                format.channelNames().stream()
                        .map(name -> new ChannelFeatures(name, welch.bins()))
                        .toList());
        for (int channel = 0; channel < meters.length; channel++) {
            window.channels.get(channel).kept = stages.apply(channel).kept();
        }
    }

    /** Takes the next samples. A jump of the index is a gap. */
    public void accept(SampleBlock cleaned) {
        take(cleaned, cleaned);
    }

    private static ChainBlock ownBlock(Config config, StreamFormat format) {
        int windowSamples = format.samplesIn(config.get(FeatureKeys.WINDOW_SECONDS));
        return new ChainBlock(format.channelCount(), windowSamples + 1, Set.of());
    }

    private void take(SampleBlock cleaned, SampleBlock uncleaned) {
        if (ownWatch != null && cleaned.firstSample != pending.endSample()) {
            ownWatch.reset();
        }
        skipTo(cleaned.firstSample);
        int done = 0;
        while (done < cleaned.length) {
            int count = Math.min(cleaned.length - done, pending.capacity() - pending.length);
            if (ownWatch != null) {
                block.admit(cleaned, done, count);
                ownWatch.process(cleaned.firstSample + done, count);
            }
            for (int channel = 0; channel < meters.length; channel++) {
                meters[channel].watch(cleaned, done, done + count);
            }
            samples.append(cleaned, uncleaned, done, count);
            headMeters.watch(cleaned, done, done + count);
            done += count;
            grow(count);
        }
    }

    private void skipTo(long sample) {
        long gapStart = pending.endSample();
        if (sample == gapStart) {
            return;
        }
        while (pending.firstSample < gapStart && pending.endSample() < sample) {
            addMissing(sample);
        }
        if (sample < gapStart || sample >= pending.firstSample + pending.capacity()) {
            long resumed = Math.max(0, (long) ((sample - pending.capacity()) / format.rateHz()));
            while (startOf(resumed) + pending.capacity() <= sample) {
                resumed++;
            }
            moveTo(resumed);
            pending.length = 0;
        }
        addMissing(sample);
    }

    private void addMissing(long upToSample) {
        int count = (int) Math.min(upToSample - pending.endSample(), pending.capacity() - pending.length);
        for (int[] flags : pending.flags) {
            Arrays.fill(flags, pending.length, pending.length + count, Flags.GAP);
        }
        grow(count);
    }

    private void grow(int count) {
        pending.length += count;
        while (pending.length == pending.capacity()) {
            publish();
            int hop = (int) (startOf(second + 1) - pending.firstSample);
            samples.dropFirst(hop);
            moveTo(second + 1);
        }
    }

    private void moveTo(long newSecond) {
        for (Meters meter : meters) {
            meter.advance(Math.abs(newSecond - second));
        }
        headMeters.advance(Math.abs(newSecond - second));
        second = newSecond;
        pending.firstSample = startOf(newSecond);
    }

    private long startOf(long wholeSecond) {
        return Math.round(wholeSecond * format.rateHz());
    }

    private void publish() {
        window.firstSample = pending.firstSample;
        judge.judge(samples, window.channels);
        for (int channel = 0; channel < meters.length; channel++) {
            measure(channel, window.channels.get(channel));
        }
        for (int i = 0; i < Features.OF_HEAD.size(); i++) {
            window.set(Features.OF_HEAD.get(i), headMeters.measure(i, window));
        }
        listener.accept(window);
    }

    private void measure(int channel, ChannelFeatures out) {
        boolean bad = out.quality == Quality.BAD;
        boolean doubted = false;
        for (int i = 0; i < Features.OF_CHANNEL.size(); i++) {
            Feature feature = Features.OF_CHANNEL.get(i);
            boolean ruledOut = meters[channel].isRuledOut(i);
            double risk = bad || ruledOut ? Double.NaN : feature.riskAmong(out.risks);
            boolean withheld = !bad && feature.hasRisk() && (ruledOut || risk > maxRisk || risk == Risks.CERTAIN);
            doubted |= risk > maxRisk && risk < Risks.CERTAIN;
            out.set(feature, withheld || bad ? Double.NaN : meters[channel].measure(i, window));
            out.withheld[i] = withheld;
            out.chances[i] = risk;
        }
        WindowJudge.explain(out, doubted);
    }
}
