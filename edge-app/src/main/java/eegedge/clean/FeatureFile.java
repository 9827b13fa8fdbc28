package eegedge.clean;

import eegedge.feature.FeatureWindow;
import eegedge.message.FeatureLines;
import eegedge.output.StreamInfo;
import eegedge.recording.OutputFile;
import java.nio.file.Path;

/** The features messages of a recording, one a line. */
final class FeatureFile implements AutoCloseable {
    private final OutputFile file;
    private final FeatureLines lines;

    FeatureFile(Path path, StreamInfo stream) {
        file = OutputFile.create(path);
        lines = new FeatureLines(file.stream());
        lines.begin(stream);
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
