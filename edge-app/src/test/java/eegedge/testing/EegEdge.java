package eegedge.testing;

import eegedge.cli.Main;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs the command line. */
public final class EegEdge {
    private EegEdge() {}

    public record Result(int exitCode, String out, String err) {}

    /** In this process, which is quick. It catches what a command prints, but not the log. */
    public static Result run(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exitCode = Main.commandLine()
                .setOut(new PrintWriter(out))
                .setErr(new PrintWriter(err))
                .execute(Child.words(arguments).toArray(String[]::new));
        return new Result(exitCode, out.toString(), err.toString());
    }

    /** In a process of its own, for signals and the log. */
    public static Child start(Object... arguments) throws IOException {
        return new Child(builder(List.of(), arguments));
    }

    public static ProcessBuilder builder(List<String> jvmFlags, Object... arguments) {
        List<String> command = new ArrayList<>(Child.words(
                Path.of(System.getProperty("java.home"), "bin", "java"),
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path")));
        command.addAll(jvmFlags);
        command.add(Main.class.getName());
        command.addAll(Child.words(arguments));
        return new ProcessBuilder(command);
    }
}
