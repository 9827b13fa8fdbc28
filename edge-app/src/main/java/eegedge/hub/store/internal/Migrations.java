package eegedge.hub.store.internal;

import java.util.Map;
import java.util.UUID;
import org.flywaydb.core.Flyway;

/** Runs Flyway. A class of its own, so that {@link Database} loads where Flyway is not installed. */
final class Migrations {
    private Migrations() {}

    static void run(Database database) {
        boolean sqlite = database.file() != null;
        Flyway.configure()
                .dataSource(database.url(), null, null)
                .locations("classpath:eegedge/hub/store/migrations")
                .failOnMissingLocations(true)
                // By default it would accept the schema of a later release.
                .ignoreMigrationPatterns(new String[0])
                .placeholders(Map.of(
                        "storeId",
                        UUID.randomUUID().toString().substring(0, 8),
                        "bytes",
                        sqlite ? "BLOB" : "BYTEA",
                        "identity",
                        sqlite ? "INTEGER PRIMARY KEY AUTOINCREMENT" : "BIGSERIAL PRIMARY KEY"))
                .load()
                .migrate();
    }
}
