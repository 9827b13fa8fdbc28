package eegedge.clean;

import eegedge.config.Config;
import eegedge.error.InputException;
import eegedge.feature.FeatureWindow;
import eegedge.frontend.Flags;
import eegedge.frontend.SampleBlock;
import eegedge.pipeline.Pipeline;
import eegedge.pipeline.PipelineListener;
import eegedge.recording.Annotation;
import eegedge.recording.OutputFile;
import eegedge.recording.RecordingReader;
import eegedge.recording.formats.Recordings;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;

/** Streams a recording through the pipeline into files. */
public final class FileCleaner {
    private final RecordingReader reader;
    private final Pipeline pipeline;
    private final Summary summary;
    private final ResultFiles files = new ResultFiles();

    private FileCleaner(RecordingReader reader, Config config) {
        this.reader = reader;
        summary = new Summary(reader.format());
        pipeline = new Pipeline(config, reader.format(), new Listener());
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
        try (RecordingReader reader = Recordings.open(input, config, notes)) {
            FileCleaner cleaner = new FileCleaner(reader, config);
            try (ResultFiles files = cleaner.files) {
                files.open(destinations, reader, cleaner.pipeline);
                cleaner.run(progress);
                if (cleaner.summary.samples() == 0) {
                    throw new InputException(input + ": it holds no samples; choose another recording");
                }
                files.finish(notes);
            }
            return cleaner.summary.lines(cleaner.pipeline.outputFormat(), cleaner.pipeline.stageNames());
        }
    }

    private void run(DoubleConsumer progress) {
        double rateHz = reader.format().rateHz();
        SampleBlock block = new SampleBlock(reader.format().channelCount());
        for (long expected = 0; reader.read(block); expected = block.endSample()) {
            long lost = block.firstSample - expected;
            if (lost > 0) {
                files.gap(expected / rateHz, lost / rateHz);
            }
            summary.read(block, lost);
            pipeline.accept(block);
            reader.takeAnnotations().forEach(files::carry);
            progress.accept(reader.progress());
        }
        pipeline.flush();
        reader.takeAnnotations().forEach(files::carry);
    }

    private final class Listener implements PipelineListener {
        @Override
        public void samples(SampleBlock cleaned, SampleBlock uncleaned) {
            files.samples(cleaned, uncleaned);
        }

        @Override
        public void features(FeatureWindow window) {
            summary.judged(window);
            files.features(window);
        }

        @Override
        public void episode(int flag, int channel, long firstSample, long length, boolean corrected) {
            if (length == 0) {
                return; // It is reported again when it ends.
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
