package eegedge.recording.recorder.internal;

import eegedge.frontend.SampleBlock;
import eegedge.frontend.StreamFormat;
import eegedge.recording.Annotation;
import eegedge.recording.edf.EdfVariant;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A .csv, .edf or .bdf file that holds all that was stored, under its own name, whatever happens next. */
public interface LiveRecording extends AutoCloseable {
    /**
     * What the file says of itself, where its format has room.
     *
     * @param start when sample 0 was taken, if known
     */
    record Heading(
            StreamFormat format, String device, @Nullable Instant start, String processing) {}

    /** The path must be free, or an empty file. */
    static LiveRecording create(Path path, Heading heading) throws IOException {
        FileChannel channel = FileChannel.open(path, StandardOpenOption.WRITE, StandardOpenOption.CREATE);
        if (path.toFile().length() > 0) {
            channel.close();
            throw new IOException("it exists, and a recording is never overwritten");
        }
        String name = path.toString().toLowerCase(Locale.ROOT);
        return name.endsWith(".csv")
                ? new LiveCsv(path, channel, heading.format())
                : new LiveEdf(path, channel, name.endsWith(".edf") ? EdfVariant.EDF : EdfVariant.BDF, heading);
    }

    /** Adds samples in order, from sample 0. A jump of the index is a gap. */
    void write(SampleBlock block) throws IOException;

    void annotate(Annotation annotation);

    /** Puts all that was written on the disk. */
    void store() throws IOException;

    /** Completes the file, and returns what the user should know about it. */
    List<String> finish() throws IOException;

    /** Before {@link #finish}, this leaves what was stored. */
    @Override
    void close();
}
