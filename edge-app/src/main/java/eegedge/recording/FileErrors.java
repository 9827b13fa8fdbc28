package eegedge.recording;

import eegedge.error.DeviceException;
import eegedge.error.InputException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Puts failures of the file system into words. */
public final class FileErrors {
    private FileErrors() {}

    public static InputException reading(Path file, IOException e) {
        return new InputException("cannot read " + file + ": " + reason(e) + "; check the path and its permissions", e);
    }

    public static DeviceException writing(Path file, IOException e) {
        return new DeviceException(
                "cannot write " + file + ": " + reason(e) + "; check the disk and its free space", e);
    }

    public static String reason(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (e instanceof FileAlreadyExistsException) {
            return "something that is not a folder is in the way";
        }
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (e instanceof FileSystemException failure && failure.getReason() != null) {
            return failure.getReason();
        }
        return e.getMessage() == null ? e.toString() : e.getMessage();
    }

    /** For a file that was only read or is being thrown away, where a failure to close changes nothing. */
    public static void discard(AutoCloseable resource) {
        try {
            resource.close();
        } catch (Exception ignored) {
            // Nothing depends on it any more.
        }
    }
}
