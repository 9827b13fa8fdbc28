package eegedge.cli;

import eegedge.clean.Destinations;
import eegedge.error.InputException;
import eegedge.recording.FileErrors;
import eegedge.recording.OutputFile;
import eegedge.recording.input.Labels;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Names the results of recordings that are cleaned into folders. No two get the same name. */
final class Batch {
    /** File systems allow 255 bytes, and an ending has to follow. */
    private static final int LONGEST_STEM = 230;

    private final List<Path> inputs;
    private final List<String> stems;
    private final Destinations folders;
    private final @Nullable String format;

    /** Creates the folders. Without a format, EDF and BDF stay what they are and the rest becomes CSV. */
    Batch(List<Path> inputs, Destinations folders, @Nullable String format) {
        this.inputs = inputs;
        this.folders = folders;
        this.format = format;
        stems = Labels.unique(
                inputs.stream()
                        .map(input -> name(input).replaceFirst("(?<=.)\\.[^.]*$", ""))
                        .toList(),
                LONGEST_STEM);
        for (Path folder : folders.all()) {
            if (!Files.isDirectory(folder) && name(folder).matches("(?i).*\\.(csv|[be]df|jsonl?|html)")) {
                throw new InputException(folder + " names a file, but these results go into folders; name a folder");
            }
        }
        folders.all().forEach(Batch::create);
    }

    /** The results of one of the inputs. They may not take the place of any of the others. */
    Destinations destinations(int input) {
        String stem = stems.get(input);
        String own = name(inputs.get(input)).toLowerCase(Locale.ROOT);
        String ending =
                "." + (format != null ? format : own.endsWith(".edf") ? "edf" : own.endsWith(".bdf") ? "bdf" : "csv");
        Destinations files = new Destinations(
                within(folders.cleaned(), stem + ending),
                within(folders.removed(), stem + ".removed" + ending),
                within(folders.features(), stem + ".features.jsonl"),
                within(folders.annotations(), stem + ".annotations.csv"),
                within(folders.summaries(), stem + ".summary.jsonl"),
                within(folders.report(), stem + ".report.html"));
        OutputFile.requireDistinct(files.all(), inputs);
        return files;
    }

    private static @Nullable Path within(@Nullable Path folder, String name) {
        return folder == null ? null : folder.resolve(name);
    }

    private static String name(Path path) {
        return Objects.toString(path.getFileName(), "recording");
    }

    private static void create(Path folder) {
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw new InputException("cannot make the folder " + folder + ": " + FileErrors.reason(e), e);
        }
    }
}
