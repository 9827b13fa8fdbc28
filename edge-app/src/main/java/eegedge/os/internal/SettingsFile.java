package eegedge.os.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.nio.file.attribute.UserPrincipalLookupService;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A small file that is written whole or not at all, and is never readable by more people than its mode allows.
 *
 * @param owner null for whoever writes it, like the group
 */
public record SettingsFile(
        Path path,
        String mode,
        @Nullable String owner,
        @Nullable String group) {
    public static SettingsFile secret(Path path) {
        return new SettingsFile(path, "rw-------", null, null);
    }

    /** With the mode and the owners that it has now. */
    public static SettingsFile asItIs(Path path) throws IOException {
        PosixFileAttributes now = Files.readAttributes(path, PosixFileAttributes.class);
        return new SettingsFile(
                path.toRealPath(),
                PosixFilePermissions.toString(now.permissions()),
                now.owner().getName(),
                now.group().getName());
    }

    public boolean exists() {
        return Files.exists(path, LinkOption.NOFOLLOW_LINKS);
    }

    public String read() throws IOException {
        return Files.readString(path);
    }

    /** Returns whether it wrote. */
    public boolean writeIfAbsent(String text) throws IOException {
        boolean absent = !exists();
        if (absent) {
            write(text);
        }
        return absent;
    }

    public void write(String text) throws IOException {
        Path folder = Files.createDirectories(
                Objects.requireNonNull(path.toAbsolutePath().getParent()));
        Path draft = Files.createTempFile(folder, ".eeg-edge-", ".part");
        try {
            try (FileChannel file = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                for (ByteBuffer bytes = UTF_8.encode(text); bytes.hasRemaining(); ) {
                    file.write(bytes);
                }
                file.force(true);
            }
            setRights(Files.getFileAttributeView(draft, PosixFileAttributeView.class));
            Files.move(draft, path, StandardCopyOption.ATOMIC_MOVE);
            try (FileChannel names = FileChannel.open(folder)) {
                names.force(true);
            }
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** A card's FAT partition gives every file the same rights, and refuses any change. */
    private void setRights(PosixFileAttributeView file) throws IOException {
        PosixFileAttributes now = file.readAttributes();
        UserPrincipalLookupService names = path.getFileSystem().getUserPrincipalLookupService();
        if (owner != null && !owner.equals(now.owner().getName())) {
            file.setOwner(names.lookupPrincipalByName(owner));
        }
        if (group != null && !group.equals(now.group().getName())) {
            file.setGroup(names.lookupPrincipalByGroupName(group));
        }
        if (!now.permissions().contains(PosixFilePermission.GROUP_READ)) {
            file.setPermissions(PosixFilePermissions.fromString(mode));
        }
    }
}
