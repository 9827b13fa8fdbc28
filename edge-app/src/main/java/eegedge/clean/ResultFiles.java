package eegedge.clean;

import eegedge.config.Config;
import eegedge.feature.FeatureWindow;
import eegedge.frontend.Flags;
import eegedge.frontend.SampleBlock;
import eegedge.frontend.StreamFormat;
import eegedge.hub.export.internal.MessageTable;
import eegedge.output.StreamInfo;
import eegedge.pipeline.StageTable;
import eegedge.recording.Annotation;
import eegedge.recording.OutputFile;
import eegedge.recording.RecordingReader;
import eegedge.recording.RecordingWriter;
import eegedge.recording.formats.Recordings;
import eegedge.recording.internal.Prefiltering;
import eegedge.recording.table.AnnotationTable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The open files of one cleaning. Closing them before {@link #finish} throws them away. */
final class ResultFiles implements AutoCloseable {
    private final List<Track> tracks = new ArrayList<>();
    private @Nullable AnnotationTable table;
    private @Nullable MessageFile features;
    private long carriedAnnotations;

    /** A file of samples: those that were kept, or what was taken out of them. */
    private record Track(RecordingWriter writer, boolean removed, SampleBlock block) {
        void write(SampleBlock cleaned, SampleBlock uncleaned) {
            block.copyFrom(cleaned, 0, cleaned.length);
            for (int c = 0; c < block.channelCount(); c++) {
                for (int i = 0; i < block.length; i++) {
                    // Only the input's own flag says that a value is missing; the pipeline's also follows a gap.
                    block.flags[c][i] = uncleaned.flags[c][i] & Flags.GAP;
                    if (removed) {
                        block.counts[c][i] = (int) ((double) uncleaned.counts[c][i] - cleaned.counts[c][i]);
                    }
                }
            }
            writer.write(block);
        }
    }

    void open(
            Config config,
            Destinations destinations,
            RecordingReader reader,
            StreamInfo stream,
            WrittenChannels written) {
        StreamFormat format = written.of(stream.output());
        String stages = stream.stages().isEmpty() ? "none" : String.join(",", stream.stages());
        SampleBlock block = new SampleBlock(format.channelCount());
        if (destinations.cleaned() != null) {
            tracks.add(new Track(
                    Recordings.create(
                            destinations.cleaned(),
                            format,
                            reader.start(),
                            Prefiltering.of(
                                    stream.stages(), StageTable.passBand(config, stream.stages(), format.rateHz()))),
                    false,
                    block));
        }
        if (destinations.removed() != null) {
            tracks.add(new Track(
                    Recordings.create(destinations.removed(), format, reader.start(), "removed by " + stages),
                    true,
                    block));
        }
        if (destinations.annotations() != null) {
            table = new AnnotationTable(destinations.annotations());
        }
        if (destinations.features() != null) {
            features = new MessageFile(destinations.features(), MessageTable.Kind.FEATURES, stream);
        }
    }

    void samples(SampleBlock cleaned, SampleBlock uncleaned) {
        for (Track track : tracks) {
            track.write(cleaned, uncleaned);
        }
    }

    void features(FeatureWindow window) {
        if (features != null) {
            features.encoder.features(window);
        }
    }

    /** Files of samples show their gaps by themselves. */
    void gap(double onsetSeconds, double durationSeconds) {
        if (table != null) {
            table.add(new Annotation(onsetSeconds, durationSeconds, "gap"));
        }
    }

    /** Takes an annotation of the input. */
    void carry(Annotation annotation) {
        carriedAnnotations++;
        annotate(annotation);
    }

    void annotate(Annotation annotation) {
        tracks.forEach(track -> track.writer.annotate(annotation));
        if (table != null) {
            table.add(annotation);
        }
    }

    /** No file gets its name until all are on the disk. */
    void finish(List<OutputFile> others, Consumer<String> notes) {
        List<OutputFile> files = new ArrayList<>(others);
        tracks.forEach(track -> files.add(track.writer.complete()));
        if (features != null) {
            files.add(features.complete());
        }
        if (table != null) {
            files.add(table.complete());
        }
        files.forEach(OutputFile::store);
        files.forEach(OutputFile::commit);
        tracks.forEach(track -> track.writer.notes().forEach(notes));
        if (table == null
                && carriedAnnotations > 0
                && !tracks.isEmpty()
                && !tracks.get(0).writer.keepsAnnotations()) {
            notes.accept("CSV has no place for the input's annotations (" + carriedAnnotations
                    + "); to keep them, write .bdf or .edf, or add --annotations FILE");
        }
    }

    @Override
    public void close() {
        tracks.forEach(track -> track.writer.close());
        if (features != null) {
            features.close();
        }
        if (table != null) {
            table.close();
        }
    }
}
