package eegedge.hub.store.internal;

import eegedge.config.CommonKeys;
import eegedge.config.Config;
import eegedge.error.DeviceException;
import eegedge.error.InputException;
import eegedge.os.internal.Programs;
import eegedge.recording.FileErrors;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Map;
import java.util.Properties;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Where the store is, and all that differs between SQLite and PostgreSQL. Any thread may use it. */
public final class Database {
    private static final String POSTGRESQL = "jdbc:postgresql:";
    private static final String SQLITE = "jdbc:sqlite:";
    /** No connection, too many connections, and a server that is stopping or starting. */
    private static final Pattern AWAY_STATES = Pattern.compile("08(?!004).*|53300|57P0.");

    private final String url;
    private final @Nullable Path file;
    private final Properties settings = new Properties();

    /** Checks the setting, and touches nothing. */
    public Database(Config config) {
        String store = config.get(HubKeys.STORE).strip();
        if (store.startsWith(POSTGRESQL)) {
            if (store.split("\\?", 2)[0].contains("@")) {
                throw new InputException("give the store's login after its name, as ?user=NAME&password=SECRET");
            }
            url = store;
            file = null;
            settings.putAll(Map.of("ApplicationName", "eeg-edge hub", "socketTimeout", "120", "tcpKeepAlive", "true"));
        } else if (!store.startsWith(SQLITE) && store.matches("(?is)jdbc:.*|\\w+://.*")) {
            throw new InputException("the store must be a file, or a URL such as " + POSTGRESQL + "//HOST/DATABASE");
        } else {
            String name = store.startsWith(SQLITE) ? store.substring(SQLITE.length()) : store;
            file = (name.isEmpty() ? CommonKeys.stateDirectory(config).resolve("hub.db") : Path.of(name))
                    .toAbsolutePath();
            url = SQLITE + file.toUri() + "?mode=rw";
            settings.putAll(Map.of(
                    "journal_mode", "WAL",
                    "synchronous", "FULL",
                    "journal_size_limit", "67108864",
                    "busy_timeout", "30000",
                    "foreign_keys", "true",
                    "secure_delete", "true",
                    "jdbc.get_generated_keys", "false"));
        }
        try {
            Class.forName(file == null ? "org.postgresql.Driver" : "org.sqlite.JDBC");
        } catch (ClassNotFoundException e) {
            throw new DeviceException("this package has no database drivers; the hub is in eeg-edge-hub", e);
        }
    }

    /** Null for PostgreSQL. */
    public @Nullable Path file() {
        return file;
    }

    /** Without any password. */
    public String name() {
        return file != null ? file.toString() : url.split("\\?", 2)[0];
    }

    /** Creates the store if it is new, and brings its schema up to date. */
    public void migrate() {
        if (file != null && !Files.exists(file)) {
            createPrivately(file);
        }
        if (file == null) {
            Seat.requireOwnSessions(this);
        } else {
            connect().close();
        }
        try {
            Migrations.run(this);
        } catch (RuntimeException e) {
            throw failure(e);
        }
    }

    /** For a command that has no use for a new store. */
    public Database existing() {
        if (file != null && !Files.exists(file)) {
            throw new InputException("there is no store at " + file + "; name it with --store");
        }
        migrate();
        return this;
    }

    /** It belongs to the calling thread. */
    public StoreSession open() {
        return new StoreSession(this, connect());
    }

    /** Notes that the broker now keeps messages for this store. */
    public void noteListening(long nowMillis) {
        try (Sql sql = connect()) {
            sql.update("UPDATE store SET listening_since = ? WHERE listening_since IS NULL", nowMillis);
        }
    }

    /** The connection belongs to the calling thread. */
    Sql connect() {
        try {
            return new Sql(this, DriverManager.getConnection(url, settings));
        } catch (SQLException e) {
            throw failure(e);
        }
    }

    String url() {
        return url;
    }

    StoreException failure(Exception problem) {
        Throwable cause = problem;
        for (Throwable inner = problem; inner != null; inner = inner.getCause()) {
            // The outer ones quote the statement, and with it a person's data.
            cause = inner instanceof SQLException ? inner : cause;
        }
        String state = cause instanceof SQLException sql ? String.valueOf(sql.getSQLState()) : "";
        String why = String.valueOf(cause.getMessage()).replace(url, name());
        return new StoreException(
                "the store " + name() + " cannot be used: "
                        + why.lines().findFirst().orElse(""),
                AWAY_STATES.matcher(state).matches());
    }

    private static void createPrivately(Path file) {
        try {
            Files.createDirectories(file.getParent());
            Files.createFile(file, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
            // Under sudo, the service must still be able to use it.
            if (Programs.isRoot()) {
                Files.setOwner(file, Files.getOwner(file.getParent()));
            }
        } catch (IOException e) {
            throw FileErrors.writing(file, e);
        }
    }
}
