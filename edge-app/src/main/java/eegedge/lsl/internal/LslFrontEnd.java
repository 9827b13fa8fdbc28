package eegedge.lsl.internal;

import eegedge.config.Config;
import eegedge.error.InputException;
import eegedge.frontend.ChannelLists;
import eegedge.frontend.FrontEnd;
import eegedge.frontend.InputMode;
import eegedge.frontend.SampleSink;
import eegedge.frontend.StreamFormat;
import eegedge.recording.Text;
import eegedge.recording.input.Input;
import eegedge.recording.input.internal.HeapRoom;
import eegedge.recording.input.internal.LslHeader;
import eegedge.recording.input.internal.SampleScaler;
import eegedge.recording.input.internal.StampedSamples;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Any amplifier that sends an LSL stream. The settings for files choose its channels and its unit. */
public final class LslFrontEnd implements FrontEnd {
    private static final Logger LOG = LoggerFactory.getLogger(LslFrontEnd.class);
    private static final double SECONDS_PER_READ = 0.02;
    /** How long samples are held back, for a leap in their stamps to be made up. */
    private static final double PATIENCE_SECONDS = 2.5;

    /** After this much silence, what is held is given, ahead of any stall. */
    private static final double QUIET_SECONDS = 0.5;

    /** A stamp further than this from its arrival is not on LSL's clock. Some programs stamp in UTC. */
    private static final double OTHER_CLOCK_SECONDS = 60;

    private final Config config;
    private final String name;
    private final List<String> channelNames;
    private final Set<String> notes = new HashSet<>();
    private @Nullable Session session;

    /** The names, if any, replace those of the channels that are read. */
    public LslFrontEnd(Config config, String name, List<String> channelNames) {
        if (name.isBlank()) {
            throw new InputException("the source lsl needs the name of a stream, as in lsl:obci_eeg1");
        }
        Lsl.check(config);
        this.config = config;
        this.name = name;
        this.channelNames = channelNames;
    }

    @Override
    public StreamFormat open() {
        close();
        Lsl lsl = Lsl.start(config);
        Inlet inlet = new Inlet(lsl, name);
        try {
            session = new Session(lsl, inlet);
            return session.format;
        } catch (RuntimeException e) {
            inlet.close();
            throw e;
        }
    }

    @Override
    public void start(InputMode mode) {
        if (mode != InputMode.ELECTRODES) {
            throw new InputException("an LSL stream has no test signals or impedance current; use its own program");
        }
        Objects.requireNonNull(session).inlet.subscribe();
    }

    @Override
    public int read(SampleSink sink) {
        return Objects.requireNonNull(session).read(sink);
    }

    @Override
    public void close() {
        if (session != null) {
            session.inlet.close();
            session = null;
        }
    }

    private void note(String note) {
        if (notes.add(note)) {
            LOG.info("{}", note);
        }
    }

    private final class Session {
        final Inlet inlet;
        final StreamFormat format;

        private final SampleScaler scaler;
        private final StampedSamples stamped;
        private final long lslAheadNanos;
        private final double[] stamps;
        private final double[] values;
        private final int[] counts;
        private final int[] flags;
        private double otherClockSeconds = Double.NaN;
        private double quietSeconds;

        Session(Lsl lsl, Inlet inlet) {
            this.inlet = inlet;
            Input input = new Input(Path.of("LSL"), config, LslFrontEnd.this::note);
            LslHeader header = new LslHeader(inlet.description(), input);
            if (header.holdsText() || !(header.rateHz() > 0)) {
                throw input.refuse(
                        "the stream " + Text.quote(name) + " holds no samples at a regular rate; name an EEG stream");
            }
            scaler = new SampleScaler("LSL", header.rateHz(), header.signals(), input);
            format = new StreamFormat(
                    "lsl",
                    scaler.format().rateHz(),
                    ChannelLists.renamed(scaler.format().channels(), channelNames));
            HeapRoom.require(config, format);
            stamped = new StampedSamples(
                    format.rateHz(), header.signalCount(), scaler.counterPosition(), PATIENCE_SECONDS);
            stamps = new double[format.samplesIn(5 * SECONDS_PER_READ)];
            values = new double[stamps.length * header.signalCount()];
            counts = new int[format.channelCount()];
            flags = new int[counts.length];
            lslAheadNanos = lsl.aheadOf(System::nanoTime);
            double unused = inlet.clockOffsetSeconds();
        }

        int read(SampleSink sink) {
            int count = inlet.pull(values, stamps, SECONDS_PER_READ);
            quietSeconds = count > 0 ? 0 : quietSeconds + SECONDS_PER_READ;
            double offsetSeconds = inlet.clockOffsetSeconds() - lslAheadNanos / 1e9;
            if (count > 0 && Double.isNaN(otherClockSeconds)) {
                double late = System.nanoTime() / 1e9 - (stamps[count - 1] + offsetSeconds);
                otherClockSeconds = Math.abs(late) > OTHER_CLOCK_SECONDS ? late : 0;
                if (otherClockSeconds != 0) {
                    note("the stream's stamps are not on LSL's clock, so its first sample is dated as it arrived");
                }
            }
            int given = 0;
            for (int i = 0; i < count; i++) {
                stamped.add(stamps[i], values, i * (values.length / stamps.length));
                given += give(sink, false, offsetSeconds + otherClockSeconds);
            }
            given += give(sink, quietSeconds > QUIET_SECONDS, offsetSeconds + otherClockSeconds);
            return Math.max(given, count);
        }

        private int give(SampleSink sink, boolean now, double offsetSeconds) {
            int given = 0;
            while (stamped.next(now)) {
                if (stamped.lostBefore() > 0) {
                    sink.lost(stamped.lostBefore(), "lsl_gap");
                }
                if (scaler.convert(stamped.values(), counts, flags, sink::annotation)) {
                    sink.sample(counts, flags, Math.round((stamped.stampSeconds() + offsetSeconds) * 1e9));
                    given++;
                } else {
                    sink.lost(1, "lsl_gap");
                }
            }
            return given;
        }
    }
}
