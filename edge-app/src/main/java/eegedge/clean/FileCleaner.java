package eegedge.clean;

import eegedge.config.Config;
import eegedge.error.InputException;
import eegedge.feature.FeatureWindow;
import eegedge.frontend.Flags;
import eegedge.frontend.SampleBlock;
import eegedge.frontend.StreamFormat;
import eegedge.output.StreamInfo;
import eegedge.output.Timeline;
import eegedge.pipeline.Pipeline;
import eegedge.pipeline.PipelineListener;
import eegedge.pipeline.internal.Crew;
import eegedge.recording.Annotation;
import eegedge.recording.OutputFile;
import eegedge.recording.RecordingKeys;
import eegedge.recording.RecordingReader;
import eegedge.recording.Text;
import eegedge.recording.formats.Recordings;
import eegedge.recording.input.internal.HeapRoom;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;

/** Streams a recording through the pipeline into files. */
public final class FileCleaner {
    /** A fixed id keeps the output the same from run to run. */
    private static final String STREAM_ID = "file";

    private final RecordingReader reader;
    private final Pipeline pipeline;
    private final WrittenChannels written;
    private final Summary summary;
    private final ResultFiles files = new ResultFiles();
    private final WearFiles wearFiles = new WearFiles();
    private final Crew crew = new Crew();

    private FileCleaner(RecordingReader reader, Config config, int references) {
        this.reader = reader;
        written = new WrittenChannels(reader.format().channelCount() - references);
        summary = new Summary(written.of(reader.format()));
        pipeline = new Pipeline(config, reader.format(), new Listener(), crew);
    }

    /**
     * Cleans one file. A failure leaves none of the destinations changed.
     *
     * @param progress is given the share done, from 0 to 1
     * @return the lines of a summary
     */
    public static List<String> clean(
            Path input, Destinations destinations, Config config, Consumer<String> notes, DoubleConsumer progress) {
        OutputFile.requireDistinct(destinations.all(), List.of(input));
        boolean asReferences = config.get(RecordingKeys.AUXILIARY).equals("use");
        Config reading = asReferences ? config.with(RecordingKeys.AUXILIARY, "keep") : config;
        try (RecordingReader reader = Recordings.open(input, reading, notes)) {
            int references = asReferences ? reader.auxiliaryCount() : 0;
            if (references > 0) {
                List<String> names = reader.format().channelNames();
                notes.accept("left out as not EEG: " + Text.list(names.subList(names.size() - references, names.size()))
                        + ", which the stages may use as references (--keep-auxiliary writes them too)");
            }
            HeapRoom.require(config, reader.format());
            FileCleaner cleaner = new FileCleaner(reader, config, references);
            try (ResultFiles files = cleaner.files;
                    WearFiles wearFiles = cleaner.wearFiles;
                    Crew crew = cleaner.crew) {
                StreamInfo stream = cleaner.stream();
                files.open(config, destinations, reader, stream, cleaner.written);
                wearFiles.open(destinations, config, stream);
                cleaner.run(progress);
                crew.finish();
                if (cleaner.summary.samples() == 0) {
                    throw new InputException(input + ": it holds no samples; choose another recording");
                }
                List<String> lines = new ArrayList<>(cleaner.summary.lines(stream.output(), stream.stages()));
                files.finish(wearFiles.complete(input, reader.start(), lines), notes);
                lines.addAll(wearFiles.lines());
                return lines;
            }
        }
    }

    /** Without a known start, its times count from 0. */
    private StreamInfo stream() {
        Instant start = reader.start();
        StreamFormat output = pipeline.outputFormat();
        Timeline timeline = Timeline.nominal(start == null ? 0 : start.toEpochMilli(), output.rateHz());
        return new StreamInfo(
                STREAM_ID, reader.format(), output, pipeline.stageNames(), pipeline.delaySeconds(), false, timeline);
    }

    private void run(DoubleConsumer progress) {
        double rateHz = reader.format().rateHz();
        SampleBlock block = new SampleBlock(reader.format().channelCount());
        for (long expected = 0; reader.read(block); expected = block.endSample()) {
            long lost = block.firstSample - expected;
            if (lost > 0) {
                double fromSeconds = expected / rateHz;
                crew.inTurn(() -> files.gap(fromSeconds, lost / rateHz));
            }
            summary.read(block, lost);
            pipeline.accept(block);
            carryAnnotations();
            progress.accept(reader.progress());
        }
        pipeline.flush();
        carryAnnotations();
    }

    private void carryAnnotations() {
        reader.takeAnnotations().forEach(annotation -> crew.inTurn(() -> files.carry(annotation)));
    }

    private final class Listener implements PipelineListener {
        @Override
        public void samples(SampleBlock cleaned, SampleBlock uncleaned) {
            files.samples(cleaned, uncleaned);
            wearFiles.samples(cleaned, uncleaned);
        }

        @Override
        public void features(FeatureWindow all) {
            FeatureWindow window = written.of(all);
            summary.judged(window);
            files.features(window);
            wearFiles.features(all);
        }

        @Override
        public void episode(int flag, int channel, long firstSample, long length, boolean corrected) {
            if (length == 0 || !written.include(channel)) {
                return; // One without a length is reported again when it ends.
            }
            String kind = Flags.names(flag).get(0);
            if (corrected && (flag & Flags.BAD) == 0) {
                summary.corrected(flag == Flags.CORRECTED ? "other" : kind);
            }
            double rateHz = pipeline.outputFormat().rateHz();
            String name = reader.format().channel(channel).name();
            files.annotate(Annotation.episode(firstSample / rateHz, length / rateHz, kind, name, corrected));
        }
    }
}
