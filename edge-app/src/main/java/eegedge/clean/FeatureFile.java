package eegedge.clean;

import eegedge.feature.FeatureWindow;
import eegedge.message.FeatureLines;
import eegedge.output.StreamInfo;
import eegedge.output.Timeline;
import eegedge.pipeline.Pipeline;
import eegedge.recording.OutputFile;
import eegedge.recording.RecordingReader;
import java.nio.file.Path;
import java.time.Instant;

/** The features messages of a recording, one a line. Without a known start, their times count from 0. */
final class FeatureFile implements AutoCloseable {
    /** A fixed id keeps the output the same from run to run. */
    private static final String STREAM_ID = "file";

    private final OutputFile file;
    private final FeatureLines lines;

    FeatureFile(Path path, RecordingReader reader, Pipeline pipeline) {
        Instant start = reader.start();
        file = OutputFile.create(path);
        lines = new FeatureLines(file.stream());
        lines.begin(new StreamInfo(
                STREAM_ID,
                reader.format(),
                pipeline.outputFormat(),
                pipeline.stageNames(),
                pipeline.delaySeconds(),
                false,
                Timeline.nominal(
                        start == null ? 0 : start.toEpochMilli(),
                        pipeline.outputFormat().rateHz())));
    }

    void add(FeatureWindow window) {
        lines.features(window);
    }

    OutputFile complete() {
        return file;
    }

    @Override
    public void close() {
        file.close();
    }
}
