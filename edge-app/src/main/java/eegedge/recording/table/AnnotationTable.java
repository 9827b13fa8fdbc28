package eegedge.recording.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import eegedge.recording.Annotation;
import eegedge.recording.FileErrors;
import eegedge.recording.OutputFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;

/** Annotations as a CSV file of their own. */
public final class AnnotationTable implements AutoCloseable {
    private final Path path;
    private final OutputFile file;

    public AnnotationTable(Path path) {
        this.path = path;
        file = OutputFile.create(path);
        put("onset_s,duration_s,text\n");
    }

    public void add(Annotation annotation) {
        String text = CsvWriter.textCell(annotation.text());
        put(String.format(
                Locale.ROOT, "%.6f,%.6f,%s\n", annotation.onsetSeconds(), annotation.durationSeconds(), text));
    }

    public OutputFile complete() {
        return file;
    }

    /** Before the file is committed, this leaves no file behind. */
    @Override
    public void close() {
        file.close();
    }

    private void put(String row) {
        try {
            file.stream().write(row.getBytes(UTF_8));
        } catch (IOException e) {
            throw FileErrors.writing(path, e);
        }
    }
}
