package eegedge.cli;

import eegedge.config.Config;
import eegedge.error.InputException;
import eegedge.hub.store.internal.Audit;
import eegedge.hub.store.internal.Database;
import eegedge.hub.store.internal.StoreSession;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;

/** A command that works on the hub's store, whether or not a hub is running. */
abstract class StoreCommand extends SpeakingCommand implements Callable<Integer> {
    static final String TIME =
            "Epoch milliseconds, a UTC date such as 2026-03-01, or a time such as 2026-03-01T08:00+01:00.";

    @Mixin
    private StoreOptions storeOptions;

    @Mixin
    private ConfigOptions options;

    abstract void run(StoreSession store, Config config) throws IOException, InterruptedException;

    /** Whether it has any use for a new store. */
    boolean mayCreate() {
        return false;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        requireOwnOptions(spec);
        Config config = options.load(storeOptions);
        Database database = new Database(config);
        if (mayCreate()) {
            database.migrate();
        }
        try (StoreSession store = (mayCreate() ? database : database.existing()).open()) {
            run(store, config);
        }
        return 0;
    }

    /** Those of the command hub would be ignored, and another store be used. */
    static void requireOwnOptions(CommandSpec command) {
        for (CommandSpec above = command.parent(); above != null; above = above.parent()) {
            if (!above.commandLine().getParseResult().matchedOptions().isEmpty()) {
                throw new InputException("give the options after the word " + command.name());
            }
        }
    }

    /** Records a change, and says it. */
    void changed(StoreSession store, String subject, List<String> words) {
        store.audit.add(Audit.commandUser(), Audit.Action.CHANGED, subject, String.join("; ", words));
        words.forEach(this::say);
    }
}
