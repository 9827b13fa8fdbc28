package eegedge.hub;

import eegedge.config.Config;
import eegedge.hub.store.internal.Database;
import eegedge.hub.store.internal.Retention;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A new broker and store for each test. */
abstract class HubFixture {
    @TempDir
    Path folder;

    HubRig rig;
    final Sent bed = new Sent("bed");

    abstract String newStore() throws Exception;

    @BeforeEach
    void prepare() throws Exception {
        rig = new HubRig(folder, newStore());
    }

    @AfterEach
    void end() throws Exception {
        rig.close();
    }

    static long sweep(Config config) {
        return Retention.sweep(new Database(config), config, System.currentTimeMillis());
    }
}
