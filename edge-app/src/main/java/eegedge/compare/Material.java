package eegedge.compare;

import eegedge.config.Config;
import eegedge.error.InputException;
import eegedge.frontend.StreamFormat;
import eegedge.recording.RecordingReader;
import eegedge.recording.formats.Recordings;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The stretch of the input that is compared, and the same stretch of the truth.
 *
 * @param originSeconds where in the recording the stretches begin
 * @param leadIn the samples before the part asked for, which the methods may learn from and which are not scored
 */
record Material(Stretch input, @Nullable Stretch truth, double originSeconds, long leadIn) {
    private static final double LEAD_IN_SECONDS = 20;
    /** Of the heap, for each value read: the input, the truth, the reference, one output and working copies. */
    private static final int BYTES_PER_VALUE = 80;

    private static final long MOST_VALUES = 50_000_000;
    /** Rates that a time column gives differ a little; more than this many samples of drift spoils the scores. */
    private static final double MOST_DRIFT_SAMPLES = 0.5;

    static Material read(Request request, Config config, Consumer<String> notes, DoubleConsumer progress) {
        try (RecordingReader reader = Recordings.open(request.input(), config, notes)) {
            StreamFormat format = reader.format();
            double rateHz = format.rateHz();
            long room =
                    Math.min(MOST_VALUES, Runtime.getRuntime().maxMemory() / BYTES_PER_VALUE) / format.channelCount();
            long start = Math.round(request.startSeconds() * rateHz);
            long leadIn = Math.min(start, Math.min(format.samplesIn(LEAD_IN_SECONDS), room / 4));
            long wanted = Math.max(1, Math.round(request.durationSeconds() * rateHz));
            long from = start - leadIn;
            long to = start + Math.min(wanted, room - leadIn);
            Stretch input = Stretch.read(
                    reader, IntStream.range(0, format.channelCount()).toArray(), from, to, progress);
            if (input.endSample() <= leadIn) {
                throw new InputException(request.input()
                        + (from + input.endSample() == 0 && !input.more()
                                ? ": it holds no samples; choose another recording"
                                : (input.more() ? " has a gap from " : " ends at ")
                                        + Numbers.seconds((from + input.endSample()) / rateHz)
                                        + ", before --start; choose another start"));
            }
            if (input.more()) {
                notes.accept("the recording after " + Numbers.seconds(to / rateHz) + " is left out"
                        + (to - start < wanted
                                ? ", since no more fits in memory; fewer --channels leave room for more"
                                : "; --start and --duration choose the stretch"));
            }
            Path truthFile = request.truth();
            Stretch truth = truthFile == null
                    ? null
                    : readTruth(truthFile, config, format, from, from + input.endSample(), notes);
            if (truth != null && truth.endSample() < input.endSample()) {
                String shortfall = truthFile + " ends at " + Numbers.seconds((from + truth.endSample()) / rateHz);
                if (truth.endSample() <= leadIn) {
                    throw new InputException(
                            shortfall + ", before the stretch to compare; the truth must cover the input");
                }
                notes.accept(shortfall + ", so the input after that is not scored");
            }
            return new Material(input, truth, from / rateHz, leadIn);
        }
    }

    Run run(Config config, Stretch stretch, DoubleConsumer progress) {
        return new Run(config, stretch, leadIn, input.endSample(), progress);
    }

    private static Stretch readTruth(
            Path file, Config config, StreamFormat input, long from, long to, Consumer<String> notes) {
        try (RecordingReader reader = Recordings.open(file, config, note -> notes.accept("in the truth, " + note))) {
            StreamFormat format = reader.format();
            if (Math.abs(format.rateHz() / input.rateHz() - 1) * to > MOST_DRIFT_SAMPLES) {
                throw new InputException(file + " is at " + Numbers.hertz(format.rateHz()) + " and the input at "
                        + Numbers.hertz(input.rateHz()) + "; the truth must match the input sample for sample");
            }
            for (String name : input.channelNames()) {
                if (format.indexOf(name) < 0) {
                    throw new InputException(
                            file + " has no channel " + name + ", only " + String.join(", ", format.channelNames())
                                    + "; give the truth the input's channel names, or choose shared ones with --channels");
                }
            }
            Stretch read = Stretch.read(
                    reader,
                    input.channelNames().stream().mapToInt(format::indexOf).toArray(),
                    from,
                    to,
                    done -> {});
            StreamFormat atInputRate = new StreamFormat(
                    format.frontEnd(), input.rateHz(), read.format().channels());
            return new Stretch(atInputRate, read.blocks(), read.endSample(), read.more());
        }
    }
}
