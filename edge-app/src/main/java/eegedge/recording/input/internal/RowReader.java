package eegedge.recording.input.internal;

import eegedge.frontend.SampleBlock;
import eegedge.recording.Annotation;
import eegedge.recording.FileErrors;
import eegedge.recording.RecordingReader;
import eegedge.recording.input.Input;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Gathers blocks from a format that is read a sample at a time. */
public abstract class RowReader implements RecordingReader {
    /** The sample that was read ahead: its index, and its channels. */
    protected long index;

    protected int[] counts = new int[0];
    protected int[] flags = new int[0];

    private final Input input;
    private final List<Annotation> annotations = new ArrayList<>();
    private boolean ended;

    protected RowReader(Input input) {
        this.input = input;
    }

    /** Moves to the next sample that holds a value. Returns false at the end. */
    protected abstract boolean nextSample() throws IOException;

    /** Reads the first sample, so that a file without a sound one is refused at once. It closes the reader then. */
    protected final RecordingReader begin() {
        counts = Arrays.copyOf(counts, format().channelCount());
        flags = new int[counts.length];
        try {
            readAhead();
            return this;
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    protected final void annotate(Annotation annotation) {
        annotations.add(annotation);
    }

    @Override
    public boolean read(SampleBlock block) {
        block.firstSample = index;
        block.length = 0;
        while (!ended && index == block.endSample() && block.length < block.capacity()) {
            for (int c = 0; c < counts.length; c++) {
                block.counts[c][block.length] = counts[c];
                block.flags[c][block.length] = flags[c];
            }
            block.length++;
            readAhead();
        }
        return block.length > 0;
    }

    @Override
    public List<Annotation> takeAnnotations() {
        List<Annotation> taken = List.copyOf(annotations);
        annotations.clear();
        return taken;
    }

    protected final boolean hasEnded() {
        return ended;
    }

    private void readAhead() {
        try {
            ended = !nextSample();
        } catch (IOException e) {
            throw FileErrors.reading(input.path, e);
        }
    }
}
