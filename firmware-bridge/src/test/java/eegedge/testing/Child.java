package eegedge.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A process that a test started, with its output kept. Closing it kills it. */
public final class Child implements AutoCloseable {
    private final Path out = Files.createTempFile("child", ".out");
    private final Path err = Files.createTempFile("child", ".err");
    private final Process process;

    public Child(ProcessBuilder builder) throws IOException {
        process =
                builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    }

    public static Child start(Object... command) throws IOException {
        return new Child(new ProcessBuilder(words(command)));
    }

    public static List<String> words(Object... command) {
        return Arrays.stream(command).map(String::valueOf).toList();
    }

    public Process process() {
        return process;
    }

    public String out() throws IOException {
        return new String(Files.readAllBytes(out), UTF_8);
    }

    public String err() throws IOException {
        return new String(Files.readAllBytes(err), UTF_8);
    }

    public int exitCode() throws Exception {
        assertTrue(process.waitFor(Await.LIMIT_SECONDS, TimeUnit.SECONDS), "still running: " + err());
        return process.exitValue();
    }

    /** Waits for exit code 0 and gives standard output. */
    public String succeed() throws Exception {
        assertEquals(0, exitCode(), err());
        return out();
    }

    /** Sends a signal such as TERM, STOP or CONT. */
    public void signal(String name) throws Exception {
        try (Child kill = start("sh", "-c", "kill -" + name + " " + process.pid())) {
            kill.succeed();
        }
    }

    @Override
    public void close() throws IOException {
        process.destroyForcibly().onExit().join();
        Files.deleteIfExists(out);
        Files.deleteIfExists(err);
    }
}
