package eegedge.recording.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import eegedge.config.Config;
import eegedge.error.InputException;
import eegedge.frontend.StreamFormat;
import eegedge.recording.FileErrors;
import eegedge.recording.RecordingReader;
import eegedge.recording.RecordingWriter;
import eegedge.recording.brainvision.internal.VisionReader;
import eegedge.recording.edf.EdfHeader;
import eegedge.recording.edf.EdfReader;
import eegedge.recording.edf.EdfVariant;
import eegedge.recording.edf.EdfWriter;
import eegedge.recording.input.Input;
import eegedge.recording.table.CsvWriter;
import eegedge.recording.table.TableReader;
import eegedge.recording.xdf.internal.XdfReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Opens recordings by their content, and creates them by their extension. */
public final class Recordings {
    /** Files that people try, by their first bytes. */
    private static final Map<String, String> OTHER_FORMATS = Map.of(
            "\u00d0\u00cf\u0011\u00e0", "an old or encrypted Excel workbook; save it as .xlsx or CSV",
            "\u001f\u008b", "compressed with gzip; unpack it",
            "GDF ", "a GDF recording; export it as EDF or BDF",
            "\0\0\0d\0\0\0\u001f", "a FIF file; export it as EDF, as MNE's raw.export does",
            "Brain Vision V-Amp Data Marker", "a BrainVision marker file; name the .ahdr file beside it",
            "MATLAB ", "a MATLAB file; export it as EDF, BDF or CSV",
            "Brain Vision Data Exchange Marker", "a BrainVision marker file; name the .vhdr file beside it",
            "version https://git-lfs", "a Git LFS pointer; fetch the recording with git lfs pull");

    private Recordings() {}

    /**
     * Opens a recording of any supported format.
     *
     * @param notes is told, now or while reading, of everything that was left out or assumed
     */
    public static RecordingReader open(Path path, Config config, Consumer<String> notes) {
        Input input = new Input(path, config, notes);
        if (Files.exists(path) && !Files.isRegularFile(path)) {
            throw input.refuse("it is a folder, pipe or device; name a recording on disk");
        }
        try {
            byte[] first;
            try (InputStream in = Files.newInputStream(path)) {
                first = in.readNBytes(EdfVariant.FIXED_HEADER_BYTES);
            }
            OTHER_FORMATS.forEach((magic, advice) -> {
                if (new String(first, ISO_8859_1).startsWith(magic)) {
                    throw input.refuse("it is " + advice);
                }
            });
            if (new String(first, ISO_8859_1).startsWith("XDF:")) {
                return XdfReader.open(input);
            }
            if (VisionReader.detect(first)) {
                return VisionReader.open(input);
            }
            for (String extension : List.of(".vhdr", ".ahdr")) {
                Path header = Path.of(path.toString().replaceFirst("(?i)\\.eeg$", extension));
                if (!header.equals(path) && Files.exists(header)) {
                    throw input.refuse("it holds only the samples of a BrainVision recording; name " + header);
                }
            }
            EdfVariant variant = EdfHeader.detect(first);
            return variant == null ? TableReader.open(input) : EdfReader.open(variant, input);
        } catch (IOException e) {
            throw FileErrors.reading(path, e);
        }
    }

    /**
     * Starts a .csv, .bdf or .edf file, which appears when it is finished.
     *
     * @param start when sample 0 was taken, if known
     */
    public static RecordingWriter create(Path path, StreamFormat format, @Nullable Instant start) {
        return create(path, format, start, "");
    }

    /** The same, with a few words for the header on what was done to the samples. */
    public static RecordingWriter create(Path path, StreamFormat format, @Nullable Instant start, String processing) {
        String name = path.toString().toLowerCase(Locale.ROOT);
        if (name.endsWith(".csv")) {
            return new CsvWriter(path, format);
        }
        if (name.endsWith(".bdf") || name.endsWith(".edf")) {
            return new EdfWriter(
                    path, name.endsWith(".bdf") ? EdfVariant.BDF : EdfVariant.EDF, format, start, processing);
        }
        throw new InputException("cannot tell what to write to " + path + "; end its name in .csv, .bdf or .edf");
    }
}
