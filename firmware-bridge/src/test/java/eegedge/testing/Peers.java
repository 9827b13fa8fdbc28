package eegedge.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds the outside programs and recordings. A missing one skips the test and says so. Under CI=true it fails the test,
 * unless it is a recording and nobody has downloaded any.
 */
public final class Peers {
    private static final Path SHARED = Path.of("../shared").toAbsolutePath().normalize();

    private Peers() {}

    public static Path program(String name) {
        List<String> folders = new ArrayList<>(List.of(System.getenv("PATH").split(":", -1)));
        folders.add("/usr/sbin");
        return folders.stream()
                .map(folder -> Path.of(folder, name))
                .filter(Files::isExecutable)
                .findFirst()
                .orElseGet(() -> missing(name + " is not installed"));
    }

    /** A file or folder of the public recordings, which tools/fetch-data puts beside the repository. */
    public static Path recording(String relativePath) {
        Path path = SHARED.resolve("data").resolve(relativePath);
        if (Files.exists(path)) {
            return path;
        }
        String reason = "the recording " + relativePath + " is not in " + SHARED + "/data; run tools/fetch-data";
        return Files.exists(SHARED) ? missing(reason) : skip(reason);
    }

    /** The 90 s Cyton recording with blinks, a jaw clench and alpha. */
    public static Path openBciRecording() {
        return recording("openbci/OpenBCI-sampleData-1-blinks-jawClench-alpha.txt");
    }

    /** socat makes its link before it sets the terminal, and would undo the time-outs of whoever opened it in between. */
    public static boolean isRawTerminal(Path link) throws IOException {
        if (!Files.exists(link)) {
            return false;
        }
        Process stty = new ProcessBuilder("stty", "-F", link.toString()).start();
        return new String(stty.getInputStream().readAllBytes(), UTF_8).contains("-icanon");
    }

    public static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    @SuppressWarnings("TypeParameterUnusedInFormals") // It never returns.
    public static <T> T missing(String reason) {
        return "true".equals(System.getenv("CI")) ? fail(reason) : skip(reason);
    }

    /** Maven only counts the skipped tests, so this names each. */
    @SuppressWarnings("TypeParameterUnusedInFormals") // It never returns.
    public static <T> T skip(String reason) {
        String test = StackWalker.getInstance()
                .walk(frames -> frames.filter(frame -> frame.getClassName().startsWith("eegedge."))
                        .map(frame -> frame.getClassName() + "." + frame.getMethodName())
                        .reduce("", (inner, outer) -> outer));
        System.out.println("Skipped " + test + ": " + reason);
        return abort(reason);
    }
}
