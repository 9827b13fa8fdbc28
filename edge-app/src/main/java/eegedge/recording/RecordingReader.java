package eegedge.recording;

import eegedge.frontend.SampleBlock;
import eegedge.frontend.StreamFormat;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A recording, streamed from its start. Bad content is an InputException naming the cause and the place. */
public interface RecordingReader extends AutoCloseable {
    StreamFormat format();

    /** How many of the last channels are EOG, ECG or EMG that only {@code input.auxiliary} asked for. */
    default int auxiliaryCount() {
        return 0;
    }

    /** When sample 0 was taken, if the file says. */
    @Nullable
    Instant start();

    /** Fills the block with consecutive samples; a jump of its index is a gap. Returns false at the end. */
    boolean read(SampleBlock block);

    /** The annotations met since the last call. */
    List<Annotation> takeAnnotations();

    /** How much of the file has been read, from 0 to 1. */
    double progress();

    @Override
    void close();
}
