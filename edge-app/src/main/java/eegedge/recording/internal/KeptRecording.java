package eegedge.recording.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A file that the recorder named.
 *
 * @param raw whether it holds the samples before any stage
 */
public record KeptRecording(Path path, String device, boolean raw) {
    /** After a longer gap, the recorder begins a new file. */
    public static final double LONGEST_GAP_SECONDS = 60;

    public static final String FOLDER = "recordings";
    public static final String NAME = "\\d{6,18}_(.+)_\\d{8}T\\d{6}Z_(raw|cleaned)\\.bdf";

    /** The annotation of a file whose start is not known to be right. */
    public static final String CLOCK_UNSURE = "clock not synchronised";

    private static final Pattern FILE_OR_DRAFT = Pattern.compile("\\.?" + NAME + "(\\.part)?");

    public static Optional<KeptRecording> at(Path path) {
        Matcher name = FILE_OR_DRAFT.matcher(String.valueOf(path.getFileName()));
        return name.matches()
                ? Optional.of(
                        new KeptRecording(path, name.group(1), name.group(2).equals("raw") && name.group(3) == null))
                : Optional.empty();
    }

    /** In the order of their numbers. */
    public static List<KeptRecording> allIn(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().flatMap(file -> at(file).stream()).toList();
        }
    }
}
