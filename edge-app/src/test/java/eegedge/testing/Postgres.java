package eegedge.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A real PostgreSQL on a loopback port of its own. It will not run as root, so root runs it as nobody. */
public final class Postgres implements AutoCloseable {
    public static final String PASSWORD = "test-only-secret";

    private static final boolean ROOT = System.getProperty("user.name").equals("root");

    private final Path programs = programs();
    private final int port = Peers.freePort();
    private final Path folder = Files.createTempDirectory("postgres");
    private int databases;
    private Child server;

    public Postgres() throws Exception {
        Path password = Files.writeString(folder.resolve("password"), PASSWORD);
        if (ROOT) {
            try (Child chown = Child.start("chown", "-R", "nobody", folder)) {
                chown.succeed();
            }
        }
        try (Child initdb = run(
                "initdb",
                "-D",
                "data",
                "-U",
                "eeg",
                "-A",
                "md5",
                "--pwfile",
                password,
                "-E",
                "UTF8",
                "--no-locale",
                "-N")) {
            initdb.succeed();
        }
        start();
    }

    public void start() throws Exception {
        server = run("postgres", "-D", "data", "-h", "127.0.0.1", "-p", port, "-k", "", "-F");
        Await.until("PostgreSQL is ready", () -> {
            assertThat(server.process().isAlive()).as(server.err()).isTrue();
            return server.err().contains("ready to accept connections");
        });
    }

    /** Drops its clients, and ends in good order. */
    public void stop() throws Exception {
        server.signal("INT");
        server.exitCode();
        server.close();
    }

    /** The JDBC URL of a new, empty database. */
    public String newDatabase() throws SQLException {
        String name = "hub" + ++databases;
        try (Connection connection = DriverManager.getConnection(url("postgres"));
                Statement statement = connection.createStatement()) {
            statement.execute("CREATE DATABASE " + name);
        }
        return url(name);
    }

    /** Plain SQL, without the commands that only psql knows. */
    public String dump(String url) throws Exception {
        try (Child dump = run("pg_dump", "--inserts", "--no-owner", url.substring("jdbc:".length()))) {
            return dump.succeed().replaceAll("(?m)^\\\\.*\n", "");
        }
    }

    /** The JDBC URL of a new database that holds a dump. */
    public String restore(String dump) throws SQLException {
        String url = newDatabase();
        try (Connection connection = DriverManager.getConnection(url);
                Statement statement = connection.createStatement()) {
            statement.execute(dump);
        }
        return url;
    }

    @Override
    public void close() throws Exception {
        if (server.process().isAlive()) {
            stop();
        }
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }

    private String url(String database) {
        return "jdbc:postgresql://127.0.0.1:" + port + "/" + database + "?user=eeg&password=" + PASSWORD;
    }

    /** It lies where the server's user can read it. */
    Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    /** As the server's user. */
    Child run(String program, Object... arguments) throws IOException {
        List<String> command = new ArrayList<>();
        if (ROOT) {
            command.addAll(List.of("setpriv", "--reuid=nobody", "--regid=nogroup", "--clear-groups"));
        }
        command.add(programs.resolve(program).toString());
        command.addAll(Child.words(arguments));
        return new Child(new ProcessBuilder(command).directory(folder.toFile()));
    }

    /** Debian keeps them off the PATH. */
    private static Path programs() throws IOException {
        Path versions = Path.of("/usr/lib/postgresql");
        try (Stream<Path> installed = Files.isDirectory(versions) ? Files.list(versions) : Stream.empty()) {
            return installed
                    .map(version -> version.resolve("bin"))
                    .filter(bin -> Files.exists(bin.resolve("initdb")))
                    .max(Comparator.naturalOrder())
                    .orElseGet(() -> Peers.program("initdb").getParent());
        }
    }
}
