package eegedge.hub.store.internal;

import eegedge.error.DeviceException;
import eegedge.recording.FileErrors;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/**
 * This process's place among the hubs of a store: the lowest free number from 1. It names the MQTT session, so a process
 * that replaces a dead one, on any machine, takes over what the broker has kept for it.
 */
public final class Seat implements AutoCloseable {
    /** Any number that other users of the database's advisory locks are unlikely to choose. */
    private static final int LOCK_SPACE = 0x656567;

    private final Database database;
    private final String storeId;
    private @Nullable FileChannel lockFile;
    private @Nullable Sql holder;
    private int number = 1;

    public Seat(Database database) {
        this.database = database;
        try (Sql sql = database.connect()) {
            storeId = sql.list("SELECT id FROM store", row -> row.getString(1)).get(0);
        }
        Path file = database.file();
        if (file != null) {
            try {
                // Every link to the store must lead to the same lock.
                Path real = file.toRealPath();
                lock(real.resolveSibling(real.getFileName() + ".lock"));
            } catch (IOException e) {
                throw FileErrors.writing(file, e);
            }
        }
    }

    /**
     * A pool that lends a session for each transaction would let two hubs hold one seat. It gives two connections the same
     * server process, or moves one on to another.
     */
    static void requireOwnSessions(Database database) {
        try (Sql first = database.connect();
                Sql second = database.connect()) {
            long own = processOf(first);
            boolean apart = second.inTransaction(() -> processOf(second) != own && processOf(first) == own);
            if (!apart) {
                throw new StoreException(
                        "the store " + database.name() + " is behind a pool that shares sessions, such as PgBouncer in"
                                + " transaction mode; connect to PostgreSQL itself, or set pool_mode = session",
                        false);
            }
        }
    }

    private static long processOf(Sql sql) {
        return sql.number("SELECT pg_backend_pid()").orElseThrow();
    }

    public String storeId() {
        return storeId;
    }

    /** Asks the database, and throws if it is away. Its restart frees all seats, so the number can change. */
    public int number() {
        if (database.file() != null) {
            return number;
        }
        try {
            if (holder == null) {
                Sql sql = database.connect();
                holder = sql;
                // The server then notices within a minute that this machine has vanished.
                sql.update("SET tcp_keepalives_idle = 30");
                sql.update("SET tcp_keepalives_interval = 3");
                for (int next = 1; !tryFor(sql, number); next++) {
                    number = next;
                }
            }
            var unused = holder.number("SELECT 1");
            return number;
        } catch (StoreException e) {
            close();
            throw e;
        }
    }

    @Override
    public void close() {
        if (holder != null) {
            holder.close();
            holder = null;
        }
        if (lockFile != null) {
            FileErrors.discard(lockFile);
        }
    }

    private static boolean tryFor(Sql sql, int seat) {
        return sql.list("SELECT pg_try_advisory_lock(?, ?)", row -> row.getBoolean(1), LOCK_SPACE, seat)
                .get(0);
    }

    private void lock(Path path) {
        boolean held;
        try {
            lockFile = FileChannel.open(path, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            held = lockFile.tryLock() != null;
        } catch (OverlappingFileLockException e) {
            held = false;
        } catch (IOException e) {
            throw FileErrors.writing(path, e);
        }
        if (!held) {
            close();
            throw new DeviceException("another hub is using " + database.name() + "; several need PostgreSQL");
        }
    }
}
