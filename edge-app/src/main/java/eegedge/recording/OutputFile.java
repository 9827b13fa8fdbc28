package eegedge.recording;

import eegedge.error.InputException;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.UUID;

/**
 * A file that appears whole or not at all: it is written under a hidden name and renamed by {@link #commit}. A
 * device or pipe, such as /dev/stdout, is written directly.
 */
public final class OutputFile implements AutoCloseable {
    private final Path target;
    private final Path draft;
    private final FileChannel channel;
    private final OutputStream stream;

    private OutputFile(Path named) throws IOException {
        if (Files.exists(named) && !Files.isRegularFile(named)) {
            target = named;
            draft = named;
            channel = FileChannel.open(named, StandardOpenOption.WRITE);
        } else {
            target = resolved(named);
            draft = hiddenSibling(target);
            channel = FileChannel.open(draft, StandardOpenOption.WRITE, StandardOpenOption.CREATE_NEW);
            draft.toFile().deleteOnExit();
        }
        stream = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16) {
            @Override
            public void close() throws IOException {
                flush(); // The channel stays open, for commit to put it on the disk.
            }
        };
    }

    /** Starts a file, unless it is one of the inputs under any name. */
    public static OutputFile create(Path target, Path... inputs) {
        requireDistinct(List.of(target), List.of(inputs));
        if (Files.isDirectory(target)) {
            throw new InputException(target + " is a folder; name a file to write");
        }
        if (Files.exists(target) && !Files.isWritable(target)) {
            throw new InputException(target + " is write-protected; choose another name");
        }
        try {
            return new OutputFile(target);
        } catch (IOException e) {
            throw new InputException(
                    "cannot write " + target + ": " + FileErrors.reason(e)
                            + "; choose a folder that exists and is writable",
                    e);
        }
    }

    /** Refuses outputs that would overwrite an input or each other. */
    public static void requireDistinct(List<Path> outputs, List<Path> inputs) {
        for (int i = 0; i < outputs.size(); i++) {
            Path output = outputs.get(i);
            if (inputs.stream().anyMatch(input -> same(input, output))) {
                throw new InputException(output + " is an input and is never overwritten; choose another name");
            }
            if (outputs.subList(0, i).stream().anyMatch(other -> same(other, output))) {
                throw new InputException(output + " is named for two outputs; give each its own file");
            }
        }
    }

    /** Buffered. Closing it is harmless. */
    public OutputStream stream() {
        return stream;
    }

    /** Puts what was written on the disk, still unnamed. After this, a full disk cannot make {@link #commit} fail. */
    public void store() {
        try {
            stream.flush();
            if (!draft.equals(target)) {
                channel.force(true);
            }
        } catch (IOException e) {
            throw FileErrors.writing(target, e);
        }
    }

    /** Puts what was written on the disk, under the file's name. */
    public void commit() {
        store();
        try {
            if (!draft.equals(target)) {
                keepPermissions();
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (IOException e) {
            throw FileErrors.writing(target, e);
        }
    }

    /** Before {@link #commit}, this throws away what was written. */
    @Override
    public void close() {
        FileErrors.discard(channel);
        if (!draft.equals(target)) {
            FileErrors.discard(() -> Files.deleteIfExists(draft));
        }
    }

    public static Path hiddenSibling(Path file) {
        return file.resolveSibling(".eeg-edge-" + UUID.randomUUID() + ".part");
    }

    private void keepPermissions() {
        try {
            Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
        } catch (IOException | UnsupportedOperationException ignored) {
            // There is no earlier file, or the file system has no permissions.
        }
    }

    private static boolean same(Path one, Path other) {
        try {
            return (Files.exists(one) && Files.exists(other))
                    ? Files.isSameFile(one, other)
                    : resolved(one).equals(resolved(other));
        } catch (IOException e) {
            return false; // Opening it fails too, and says why.
        }
    }

    private static Path resolved(Path file) throws IOException {
        Path folder = file.toAbsolutePath().getParent();
        return Files.exists(file) || folder == null
                ? file.toRealPath()
                : folder.toRealPath().resolve(file.getFileName());
    }
}
