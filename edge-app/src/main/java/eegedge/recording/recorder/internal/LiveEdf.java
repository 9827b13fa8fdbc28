package eegedge.recording.recorder.internal;

import eegedge.error.DeviceException;
import eegedge.error.InputException;
import eegedge.frontend.SampleBlock;
import eegedge.frontend.StreamFormat;
import eegedge.recording.Annotation;
import eegedge.recording.FileErrors;
import eegedge.recording.edf.EdfLayout;
import eegedge.recording.edf.EdfRange;
import eegedge.recording.edf.EdfVariant;
import eegedge.recording.edf.EdfWriter;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A growing file must fix its ranges before it has seen the signal. So a second copy is kept, whose ranges are fitted at
 * the end, and that replaces the first if the disk has room for it.
 */
final class LiveEdf implements LiveRecording {
    /** Steps of 0.1 µV in EDF's 16 bits, where the converter's whole range would give 6 µV. */
    private static final double EDF_REACH_MICROVOLTS = 3276;

    private final Path path;
    private final FileChannel channel;
    private final EdfVariant variant;
    private final Heading heading;
    private final List<String> notes = new ArrayList<>();
    private @Nullable GrowingEdf growing;
    private @Nullable EdfWriter fitted;

    LiveEdf(Path path, FileChannel channel, EdfVariant variant, Heading heading) {
        this.path = path;
        this.channel = channel;
        this.variant = variant;
        this.heading = heading;
    }

    @Override
    public void write(SampleBlock block) throws IOException {
        GrowingEdf file = growing == null ? begin(block) : growing;
        file.encoder.write(block, 0, block.length);
        toFitted(copy -> copy.write(block));
    }

    @Override
    public void annotate(Annotation annotation) {
        if (growing != null) {
            growing.encoder.annotate(annotation);
        }
        toFitted(copy -> copy.annotate(annotation));
    }

    @Override
    public void store() throws IOException {
        if (growing != null) {
            growing.encoder.checkpoint();
            growing.stateCount();
            growing.sync();
        }
    }

    @Override
    public List<String> finish() throws IOException {
        GrowingEdf file = growing;
        if (file != null) {
            file.finish();
            toFitted(copy -> {
                copy.finish();
                notes.addAll(copy.notes());
            });
            if (fitted == null && file.encoder.coveredSamples() > 0) {
                notes.add(file.encoder.coveredSamples() + " samples between close gaps are marked as gaps in " + path);
            }
        }
        return notes;
    }

    @Override
    public void close() {
        if (fitted != null) {
            fitted.close();
        }
        if (growing != null) {
            growing.abandon();
        }
        FileErrors.discard(channel);
    }

    private GrowingEdf begin(SampleBlock first) throws IOException {
        if (!Files.isRegularFile(path)) {
            throw new IOException("it is not a file on a disk");
        }
        StreamFormat format = heading.format();
        List<EdfRange> ranges = variant == EdfVariant.BDF
                ? GrowingEdf.railToRail(format)
                : IntStream.range(0, format.channelCount())
                        .mapToDouble(c -> Math.rint(format.channel(c).toMicrovolts(first.counts[c][0])))
                        .mapToObj(
                                level -> EdfRange.covering(level - EDF_REACH_MICROVOLTS, level + EDF_REACH_MICROVOLTS))
                        .toList();
        EdfLayout layout = GrowingEdf.layout(variant, format, ranges, heading.start(), heading.processing())
                .ofDevice(heading.device());
        growing = new GrowingEdf(channel, layout, 0, () -> GrowingEdf.syncFolderOf(path));
        try {
            fitted = new EdfWriter(path, variant, format, heading.start(), heading.processing(), heading.device());
        } catch (DeviceException | InputException e) {
            giveUpFitting(e);
        }
        return growing;
    }

    private void toFitted(Consumer<EdfWriter> work) {
        EdfWriter copy = fitted;
        if (copy != null) {
            try {
                work.accept(copy);
            } catch (DeviceException e) {
                copy.close();
                giveUpFitting(e);
            }
        }
    }

    private void giveUpFitting(RuntimeException cause) {
        fitted = null;
        notes.add(path + " keeps the ranges that it began with (" + cause.getMessage() + ")");
    }
}
