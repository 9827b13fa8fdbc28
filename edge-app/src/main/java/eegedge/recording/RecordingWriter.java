package eegedge.recording;

import eegedge.frontend.SampleBlock;
import java.util.List;

/** A recording being written. A failure of the disk is a DeviceException. */
public interface RecordingWriter extends AutoCloseable {
    /** A writer of EDF or BDF fills gaps, and refuses one that is longer than this. */
    double LONGEST_FILLED_GAP_SECONDS = 3600;

    /** Adds samples in order. A jump of the index is a gap, and a value flagged as a gap is a missing one. */
    void write(SampleBlock block);

    /** Adds a note, timed from sample 0, if the format {@link #keepsAnnotations}. */
    void annotate(Annotation annotation);

    boolean keepsAnnotations();

    /** Completes the file under its hidden name, so that several can be committed together or not at all. */
    OutputFile complete();

    /** Completes the file and gives it its name. */
    default void finish() {
        complete().commit();
    }

    /** What the user should know about the finished file. */
    default List<String> notes() {
        return List.of();
    }

    /** Before {@link #finish}, this leaves no file behind. */
    @Override
    void close();
}
