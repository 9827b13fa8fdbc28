package eegedge.config;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;

/** The program's version, and the commit that it was built from. */
public final class Version {
    public static final String NUMBER =
            Objects.requireNonNullElse(Version.class.getPackage().getImplementationVersion(), "unpackaged");

    /** Such as {@code a8ee0c8}, or {@code a8ee0c8-dirty} with uncommitted changes, or {@code unknown}. */
    public static final String COMMIT = System.getProperty("eegedge.commit", builtCommit());

    private Version() {}

    private static String builtCommit() {
        try (InputStream in = Version.class.getResourceAsStream("commit.txt")) {
            return in == null ? "unknown" : new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
