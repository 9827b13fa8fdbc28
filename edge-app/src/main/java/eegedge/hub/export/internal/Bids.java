package eegedge.hub.export.internal;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import eegedge.config.Version;
import eegedge.config.internal.Decimals;
import eegedge.error.InputException;
import eegedge.hub.messages.internal.Printable;
import eegedge.hub.store.internal.Holdings;
import eegedge.hub.store.internal.Span;
import eegedge.hub.store.internal.StoredStream;
import eegedge.recording.Annotation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes one person's signal as a BIDS dataset, with a session for each stream. It holds no label and no note. */
public final class Bids {
    private static final String UNKNOWN = "n/a";
    private static final String TASK = "wear";
    private static final String README = """
            EEG from a headset that was worn at home, exported from an eeg-edge hub.

            Each session is one start of a device. acq-raw is the signal before any processing, where the device sent it.
            acq-cleaned has been through the filters and the artifact removal that its sidecar names. Events that begin
            with BAD mark signal that is unusable, missing or joined. The device's own figures are in derivatives/eeg-edge,
            where left_out marks the wears that a carer has left out. eeg-edge is not a medical device.
            """;

    private final Holdings held;
    private final Span span;
    private final Path root;
    private final String subject;
    private final StringBuilder sessions = new StringBuilder("session_id\tacq_time\n");
    private int sessionCount;

    private Bids(Holdings held, Span span, Path root) {
        this.held = held;
        this.span = span;
        this.root = root;
        // A label may have only letters and digits.
        subject = "sub-" + held.name.replaceAll("[^A-Za-z0-9]", "");
    }

    public static void write(Holdings held, Span span, ZoneId zone, Path folder) {
        Folders.create(folder, root -> new Bids(held, span, root).write(FileNames.prefix(held.name, span, zone)));
    }

    private void write(String tablePrefix) throws IOException {
        for (StoredStream stream : held.streams) {
            writeSession(stream);
        }
        if (sessionCount == 0) {
            throw new InputException("no signal is held of " + held.name
                    + " for that time, and a BIDS dataset needs some;" + " without --bids, the export has the figures");
        }
        Folders.write(root.resolve(subject).resolve(subject + "_sessions.tsv"), sessions.toString());
        Folders.write(root.resolve("participants.tsv"), "participant_id\n" + subject + "\n");
        Folders.write(root.resolve("README"), README);
        Folders.write(root.resolve("dataset_description.json"), description("raw"));
        Path figures = Files.createDirectories(root.resolve("derivatives/eeg-edge"));
        Folders.write(figures.resolve("dataset_description.json"), description("derivative"));
        Folders.writeTables(held, span, figures, tablePrefix);
    }

    private void writeSession(StoredStream stream) throws IOException {
        String session = Printable.format("ses-%04d", sessionCount + 1);
        Path folder = root.resolve(subject).resolve(session).resolve("eeg");
        long startMillis = Long.MAX_VALUE;
        for (Signal signal : Signal.values()) {
            IntFunction<String> stems = file -> String.join(
                    "_",
                    subject,
                    session,
                    "task-" + TASK,
                    "acq-" + signal.name().toLowerCase(Locale.ROOT),
                    "run-" + (file + 1),
                    "");
            List<SignalFile> files = SignalFiles.ofStream(
                    held, signal, span, stream, file -> root.resolve(stems.apply(file) + "eeg.bdf"), new AtomicLong());
            for (int i = 0; i < files.size(); i++) {
                SignalFile file = files.get(i);
                Files.move(file.path, Files.createDirectories(folder).resolve(file.path.getFileName()));
                writeSidecars(file, signal, stream, folder, stems.apply(i));
                startMillis = Math.min(startMillis, file.startMillis);
            }
        }
        if (startMillis != Long.MAX_VALUE) {
            sessionCount++;
            sessions.append(row(session, Instant.ofEpochMilli(startMillis)));
        }
    }

    private static void writeSidecars(SignalFile file, Signal signal, StoredStream stream, Path folder, String stem)
            throws IOException {
        ObjectNode sidecar = JsonNodeFactory.instance
                .objectNode()
                .put("TaskName", TASK)
                .put("SamplingFrequency", file.format.rateHz())
                .put("EEGReference", UNKNOWN)
                .put("PowerLineFrequency", UNKNOWN)
                .put("RecordingType", "continuous")
                .put(
                        "SoftwareVersions",
                        "eeg-edge " + stream.meta().path("version").asText(UNKNOWN));
        if (signal == Signal.RAW) {
            sidecar.put("SoftwareFilters", UNKNOWN);
        } else {
            sidecar.putObject("SoftwareFilters").putObject("eeg-edge").put("Description", signal.prefiltering(stream));
        }
        Folders.write(folder.resolve(stem + "eeg.json"), sidecar);

        StringBuilder channels = new StringBuilder("name\ttype\tunits\n");
        for (int i = 0; i < file.format.channelCount(); i++) {
            String type = stream.meta().path("types").path(i).asText("eeg").toUpperCase(Locale.ROOT);
            channels.append(
                    row(file.format.channelNames().get(i), type.matches("EEG|EOG|ECG|EMG") ? type : "MISC", "uV"));
        }
        Folders.write(folder.resolve(stem + "channels.tsv"), channels.toString());
        if (!file.annotations.isEmpty()) {
            Folders.write(
                    folder.resolve(stem + "events.tsv"),
                    file.annotations.stream()
                            .sorted(Comparator.comparingDouble(Annotation::onsetSeconds))
                            .map(note -> row(
                                    Decimals.plain(note.onsetSeconds()),
                                    Decimals.plain(note.durationSeconds()),
                                    note.text()))
                            .collect(Collectors.joining("", "onset\tduration\ttrial_type\n", "")));
        }
    }

    private ObjectNode description(String type) {
        ObjectNode json = JsonNodeFactory.instance
                .objectNode()
                .put("Name", "Home EEG of " + subject)
                .put("BIDSVersion", "1.9.0")
                .put("DatasetType", type);
        json.putArray("GeneratedBy").addObject().put("Name", "eeg-edge").put("Version", Version.NUMBER);
        return json;
    }

    /** The format has no quoting, and a spreadsheet opens it too. */
    private static String row(Object... cells) {
        return Stream.of(cells)
                .map(cell -> cell.toString()
                        .replaceAll("[\\p{C}\\p{Zl}\\p{Zp}]", " ")
                        .replace('"', '\'')
                        .strip())
                .map(text -> text.isEmpty() ? UNKNOWN : text.replaceFirst("^[=+@-]", "'$0"))
                .collect(Collectors.joining("\t", "", "\n"));
    }
}
