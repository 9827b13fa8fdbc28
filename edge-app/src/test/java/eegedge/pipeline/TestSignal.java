package eegedge.pipeline;

import eegedge.config.Config;
import eegedge.frontend.Channel;
import eegedge.frontend.SampleBlock;
import eegedge.frontend.StreamFormat;
import eegedge.recording.RecordingReader;
import eegedge.recording.formats.Recordings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntSupplier;

/** Input for the pipeline, built up step by step. Times are in seconds, and every step applies to all channels. */
public final class TestSignal {
    public final StreamFormat format;
    public final double[][] microvolts;
    private final int[] flags;
    private final BitSet lost = new BitSet();

    private TestSignal(StreamFormat format, int length) {
        this.format = format;
        microvolts = new double[format.channelCount()][length];
        flags = new int[length];
    }

    /** Silence on ADS1299 channels at gain 24: those named, or else one. */
    public static TestSignal of(double rateHz, double seconds, String... names) {
        List<Channel> channels = (names.length == 0 ? List.of("O1") : List.of(names))
                .stream().map(name -> Channel.ads1299(name, 24)).toList();
        return new TestSignal(new StreamFormat("test", rateHz, channels), (int) Math.round(seconds * rateHz));
    }

    /** A recording that has no gaps. */
    public static TestSignal read(Path file, Config config) {
        try (RecordingReader reader = Recordings.open(file, config, note -> {})) {
            StreamFormat format = reader.format();
            List<SampleBlock> blocks = new ArrayList<>();
            for (SampleBlock block = new SampleBlock(format.channelCount());
                    reader.read(block);
                    block = new SampleBlock(format.channelCount())) {
                blocks.add(block);
            }
            TestSignal signal =
                    new TestSignal(format, (int) blocks.get(blocks.size() - 1).endSample());
            for (SampleBlock block : blocks) {
                for (int channel = 0; channel < format.channelCount(); channel++) {
                    for (int i = 0; i < block.length; i++) {
                        signal.microvolts[channel][(int) block.firstSample + i] =
                                format.channel(channel).toMicrovolts(block.counts[channel][i]);
                    }
                }
            }
            return signal;
        }
    }

    public int length() {
        return flags.length;
    }

    public TestSignal add(double from, double to, DoubleUnaryOperator microvoltsAt) {
        for (double[] channel : microvolts) {
            for (int i = index(from); i < index(to); i++) {
                channel[i] += microvoltsAt.applyAsDouble(i / format.rateHz());
            }
        }
        return this;
    }

    public TestSignal offset(double level) {
        return add(0, Double.POSITIVE_INFINITY, time -> level);
    }

    public TestSignal sine(double hz, double amplitude) {
        return sine(hz, amplitude, 0, Double.POSITIVE_INFINITY);
    }

    public TestSignal sine(double hz, double amplitude, double from, double to) {
        return add(from, to, time -> amplitude * Math.sin(2 * Math.PI * hz * time + 1));
    }

    /** Noise that is level up to 3 Hz and falls above it, as EEG between its rhythms does. */
    public TestSignal background(double rms, long seed) {
        Random random = new Random(seed);
        double kept = Math.exp(-2 * Math.PI * 3 / format.rateHz());
        double[] level = {0};
        return add(0, Double.POSITIVE_INFINITY, time -> {
            level[0] = kept * level[0] + rms * Math.sqrt(1 - kept * kept) * random.nextGaussian();
            return level[0];
        });
    }

    /** What a wearer with closed eyes gives: background, alpha, an electrode's offset and some mains. */
    public TestSignal eeg() {
        return background(8, 1).sine(10.2, 20).offset(20_000).sine(50, 40);
    }

    /** Noise from 25 to 48 Hz, which every rate from 100 Hz can hold. */
    public TestSignal muscle(double rms, double from, double to) {
        Random random = new Random(2);
        int lines = 40;
        for (int line = 0; line < lines; line++) {
            double hz = 25 + 23 * random.nextDouble();
            double phase = 2 * Math.PI * random.nextDouble();
            add(from, to, time -> rms * Math.sqrt(2.0 / lines) * Math.sin(2 * Math.PI * hz * time + phase));
        }
        return this;
    }

    /** A smooth bump whose width is its standard deviation: 0.06 s makes a blink, 0.008 s a spike. */
    public TestSignal bump(double at, double width, double height) {
        return add(at - 5 * width, at + 5 * width, time -> height * Math.exp(-Math.pow((time - at) / width, 2) / 2));
    }

    public TestSignal hold(double from, double to, double level) {
        for (double[] channel : microvolts) {
            Arrays.fill(channel, index(from), index(to), level);
        }
        return this;
    }

    public TestSignal flag(double from, double to, int flag) {
        Arrays.fill(flags, index(from), index(to), flag);
        return this;
    }

    public TestSignal lose(double from, double to) {
        lost.set(index(from), index(to));
        return this;
    }

    /** Gives out the samples that were not lost, clipped at the rail, under indices from {@code firstSample}. */
    public void play(long firstSample, IntSupplier blockLengths, Consumer<SampleBlock> sink) {
        SampleBlock block = new SampleBlock(format.channelCount());
        for (int at = lost.nextClearBit(0); at < length(); at = lost.nextClearBit(at + block.length)) {
            int nextLost = lost.nextSetBit(at);
            block.firstSample = firstSample + at;
            block.length = Math.min(blockLengths.getAsInt(), (nextLost < 0 ? length() : nextLost) - at);
            for (int channel = 0; channel < microvolts.length; channel++) {
                Channel scale = format.channel(channel);
                double rail = scale.railMicrovolts();
                for (int i = 0; i < block.length; i++) {
                    block.counts[channel][i] =
                            scale.toCounts(Math.max(-rail, Math.min(rail, microvolts[channel][at + i])));
                }
                System.arraycopy(flags, at, block.flags[channel], 0, block.length);
            }
            sink.accept(block);
        }
    }

    private int index(double seconds) {
        return (int) Math.max(0, Math.min(length(), Math.round(seconds * format.rateHz())));
    }
}
