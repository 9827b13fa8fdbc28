package eegedge.clean;

import static java.nio.charset.StandardCharsets.UTF_8;

import eegedge.config.Config;
import eegedge.error.DeviceException;
import eegedge.feature.FeatureWindow;
import eegedge.frontend.SampleBlock;
import eegedge.hub.export.internal.MessageTable;
import eegedge.output.Event;
import eegedge.output.StreamInfo;
import eegedge.recording.FileErrors;
import eegedge.recording.OutputFile;
import eegedge.summary.internal.Summariser;
import eegedge.summary.internal.Summary;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The summaries of a recording, one a line, and its report. It does nothing unless one of them is wanted. */
final class WearFiles implements Summariser.Listener, AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(WearFiles.class);

    private @Nullable Summariser summariser;
    private boolean warnedOfFilter;
    private @Nullable MessageFile summaryFile;
    private @Nullable OutputFile reportFile;
    private @Nullable RecordingReport report;
    private long summaries;

    void open(Destinations destinations, Config config, StreamInfo stream) {
        Path lines = destinations.summaries();
        if (lines != null) {
            summaryFile = new MessageFile(lines, MessageTable.Kind.SUMMARIES, stream);
        }
        if (destinations.report() != null) {
            reportFile = OutputFile.create(destinations.report());
            report = new RecordingReport(stream.output());
        }
        if (summaryFile != null || report != null) {
            summariser = new Summariser(config, this);
            summariser.begin(stream);
        }
    }

    void samples(SampleBlock cleaned, SampleBlock uncleaned) {
        if (report != null) {
            report.samples(cleaned, uncleaned);
        }
    }

    void features(FeatureWindow window) {
        if (summariser != null) {
            summariser.features(window);
        }
    }

    @Override
    public void event(Event event) {
        if (report != null && event.kind().equals(Summariser.WEAR_START)) {
            report.wearBegan();
        }
    }

    @Override
    public void summary(Summary summary) {
        if (!warnedOfFilter && summary.channels().stream().anyMatch(Summary.OfChannel::filteredInput)) {
            warnedOfFilter = true;
            LOG.warn(
                    "The input was already filtered, so summaries lack its slope and its outer bands, and features have them too low");
        }
        summaries++;
        if (summaryFile != null) {
            summaryFile.encoder.event(summary.event());
        }
        if (report != null) {
            report.add(summary);
        }
    }

    /** Writes what is left, and gives the files, which have no names yet. The facts are lines like "Gaps: none". */
    List<OutputFile> complete(Path input, @Nullable Instant start, List<String> facts) {
        if (summariser != null) {
            summariser.finish(Summary.Cause.END_OF_FILE);
        }
        if (report != null && reportFile != null) {
            try (Writer out = new OutputStreamWriter(reportFile.stream(), UTF_8)) {
                report.page(String.valueOf(input.getFileName()), start, facts).writeTo(out);
            } catch (IOException e) {
                throw new DeviceException("cannot write the report: " + FileErrors.reason(e), e);
            }
        }
        return Stream.of(summaryFile == null ? null : summaryFile.complete(), reportFile)
                .filter(Objects::nonNull)
                .toList();
    }

    List<String> lines() {
        return summariser == null
                ? List.of()
                : List.of("Summaries:   "
                        + (summaries > 0 ? summaries : "none, since nobody wore the headset for long enough"));
    }

    @Override
    public void close() {
        if (summaryFile != null) {
            summaryFile.close();
        }
        if (reportFile != null) {
            reportFile.close();
        }
    }
}
