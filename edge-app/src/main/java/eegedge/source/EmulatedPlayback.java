package eegedge.source;

import static java.util.Objects.requireNonNull;

import eegedge.ads1299.Ads1299Settings;
import eegedge.config.CommonKeys;
import eegedge.config.Config;
import eegedge.error.InputException;
import eegedge.frontend.ChannelLists;
import eegedge.frontend.FrontEnd;
import eegedge.frontend.InputMode;
import eegedge.frontend.MonotonicClock;
import eegedge.frontend.PacedClock;
import eegedge.frontend.SampleSink;
import eegedge.frontend.StreamFormat;
import eegedge.sim.EmulatedBoard;
import eegedge.source.RecordingCursor.Step;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A recording played through emulated chips and the real driver. It adds what a chip cannot carry: the file's channel
 * names, gaps, missing values, annotations and end.
 */
final class EmulatedPlayback implements FrontEnd {
    private static final int CHIP_CHANNELS = 8;
    /** What the fastest SPI clock reads in half a period, in chips times samples a second. */
    private static final int CHIP_FRAMES_PER_SECOND = 9000;

    private final RecordingCursor cursor;
    private final RecordingSignal signal;
    private final EmulatedBoard chips;
    private final FrontEnd board;
    private final Relay relay;

    EmulatedPlayback(Config config, Path file) {
        cursor = new RecordingCursor(file, config);
        signal = new RecordingSignal(cursor);
        Config boardConfig = boardFor(cursor.format(), config, file);
        PacedClock clock = SimSource.clock(config);
        chips = SimSource.board(boardConfig, signal, clock);
        board = SimSource.driver(boardConfig, chips, clock);
        relay = new Relay(cursor.format().channelCount());
    }

    /** Chains enough chips for the file's channels, at the lowest rate that loses none of its bandwidth. */
    private static Config boardFor(StreamFormat format, Config config, Path file) {
        int chips = (format.channelCount() + CHIP_CHANNELS - 1) / CHIP_CHANNELS;
        int rateHz = Ads1299Settings.RATES_HZ.stream()
                .filter(rate -> rate >= format.rateHz() - 1e-6)
                .filter(rate -> chips <= Ads1299Keys.MAX_DAISY_CHIPS && chips * rate <= CHIP_FRAMES_PER_SECOND)
                .findFirst()
                .orElseThrow(() -> new InputException(file + " has " + format.channelCount() + " channels at "
                        + Math.round(format.rateHz()) + " Hz, more than ADS1299s on one bus can carry; play it with"
                        + " run --source replay:FILE"
                        + (format.rateHz() > 2000 ? "" : ", or pick some with --channels")));
        List<Integer> numbers =
                IntStream.rangeClosed(1, format.channelCount()).boxed().toList();
        return config.with(CommonKeys.SOURCE, "sim")
                .with(SimKeys.BOARD, "ads1299")
                .with(SimKeys.OSCILLATOR_PPM, 0)
                // The file already holds whatever its own electrodes added.
                .withDefault(SimKeys.ELECTRODE_OHMS, 0)
                .with(Ads1299Keys.RATE, rateHz)
                .with(Ads1299Keys.DAISY_CHIPS, chips)
                .with(Ads1299Keys.SPI_HZ, Ads1299Settings.MAX_SPI_HZ)
                .with(Ads1299Keys.INPUTS, numbers)
                .with(SourceKeys.CHANNEL_NAMES, List.of());
    }

    @Override
    public StreamFormat open() {
        StreamFormat format = board.open();
        return new StreamFormat(
                format.frontEnd(),
                format.rateHz(),
                ChannelLists.renamed(format.channels(), cursor.format().channelNames()));
    }

    @Override
    public void start(InputMode mode) {
        board.start(mode);
    }

    @Override
    public int read(SampleSink sink) {
        relay.target = sink;
        relay.samples = 0;
        board.read(relay);
        if (relay.ended) {
            cursor.passAnnotations(Double.POSITIVE_INFINITY, sink);
            return END;
        }
        return relay.samples;
    }

    @Override
    public void close() {
        board.close();
        cursor.close();
    }

    @Override
    public MonotonicClock clock() {
        return board.clock();
    }

    @Override
    public double seriesOhms() {
        return board.seriesOhms();
    }

    @Override
    public Map<String, Long> counters() {
        return board.counters();
    }

    private final class Relay implements SampleSink {
        private final int[] allFlags;
        private @Nullable SampleSink target;
        private int samples;
        private boolean ended;

        Relay(int channels) {
            allFlags = new int[channels];
        }

        @Override
        public void sample(int[] counts, int[] flags, long nanos) {
            double position = signal.position(chips.signalSeconds(nanos));
            Step step = signal.step(position);
            ended = step == Step.END;
            if (step == Step.GAP) {
                lost(1, RecordingCursor.GAP_CAUSE);
            } else if (step == Step.SAMPLE) {
                for (int channel = 0; channel < allFlags.length; channel++) {
                    allFlags[channel] = flags[channel] | signal.flags(position, channel);
                }
                cursor.passAnnotations(position, requireNonNull(target));
                target.sample(counts, allFlags, nanos);
                samples++;
            }
        }

        @Override
        public void lost(long count, String cause) {
            requireNonNull(target).lost(count, cause);
        }
    }
}
