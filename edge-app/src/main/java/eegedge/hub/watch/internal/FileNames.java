package eegedge.hub.watch.internal;

import eegedge.error.InputException;
import eegedge.recording.OutputFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Names one device's recordings: NAME.bdf, then NAME-2.bdf and so on, passing over those that exist. */
final class FileNames implements Supplier<Path> {
    private static final Pattern NAME = Pattern.compile("(?is)(.+)(\\.(?:bdf|edf|csv))");

    private final Path first;
    private final String stem;
    private final String extension;
    /** The user's own name may be that of an empty file. */
    private boolean firstIsFree;

    private FileNames(Path first, String stem, String extension, boolean firstIsFree) {
        this.first = first;
        this.stem = stem;
        this.extension = extension;
        this.firstIsFree = firstIsFree;
    }

    /** Refuses a name that cannot be written, or that holds a recording. */
    static FileNames startingWith(Path path) {
        Matcher name = NAME.matcher(String.valueOf(path.getFileName()));
        if (!name.matches()) {
            throw new InputException("cannot tell what to write to " + path + "; end its name in .bdf, .edf or .csv");
        }
        if (Files.isRegularFile(path) && path.toFile().length() > 0) {
            throw new InputException(path + " exists, and a recording is never overwritten; choose another name");
        }
        OutputFile.create(path).close();
        return new FileNames(path, name.group(1), name.group(2), true);
    }

    /** In the same folder and format, under a name that owes nothing to this one. */
    FileNames forLeftoversOf(String device) {
        String otherStem = "leftover-" + device.replaceAll("[^\\w.-]", "_");
        Path other = first.resolveSibling(otherStem + extension);
        return new FileNames(other, otherStem, extension, !Files.exists(other));
    }

    @Override
    public Path get() {
        if (firstIsFree) {
            firstIsFree = false;
            return first;
        }
        for (int number = 2; ; number++) {
            Path path = first.resolveSibling(stem + "-" + number + extension);
            if (!Files.exists(path)) {
                return path;
            }
        }
    }
}
