package eegedge.mqtt;

import eegedge.config.CommonKeys;
import eegedge.config.Config;
import eegedge.error.InputException;
import eegedge.mqtt.client.BrokerAddress;
import eegedge.mqtt.spool.Outbox;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Chooses the folder of a device's spool. */
final class SpoolLocation {
    static final String SPOOLS = "spool";
    static final String JOURNALS = "wears";

    private SpoolLocation() {}

    static boolean isSimulated(Config config) {
        String source = config.get(CommonKeys.SOURCE);
        return source.equals("sim") || source.startsWith("replay:");
    }

    /**
     * Real data follows its device to whatever broker is configured. Simulated data is kept apart from it and, unless
     * the user chose the folder, apart for each broker, since unrelated trials share the default one.
     */
    static Path of(Config config, BrokerAddress broker) {
        String name = config.get(CommonKeys.DEVICE);
        if (isSimulated(config)) {
            name += "+simulated";
            if (config.get(CommonKeys.STATE_DIR).isEmpty()) {
                name += "+" + broker.host().replaceAll("[^a-z0-9.-]", "_") + "+" + broker.port();
            }
        }
        return CommonKeys.stateDirectory(config).resolve(SPOOLS).resolve(name);
    }

    /** The other names under which signal of the same sort, real or simulated, waits in this state folder. */
    static List<String> otherBacklogs(Path spool) {
        String sort = spool.getFileName().toString().replaceFirst("^[^+]*", "");
        return Outbox.idleBacklogsBeside(spool).stream()
                .map(folder -> folder.getFileName().toString())
                .filter(name -> name.replaceFirst("^[^+]*", "").equals(sort))
                .map(name -> name.substring(0, name.length() - sort.length()))
                .toList();
    }

    /** It has the spool's name, and the spool's lock guards it. */
    static Path ofJournal(Config config, BrokerAddress broker) {
        return CommonKeys.stateDirectory(config)
                .resolve(JOURNALS)
                .resolve(of(config, broker).getFileName());
    }

    static void requireWritable(Path spool) {
        Path existing = spool.toAbsolutePath();
        while (!Files.exists(existing) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        if (!Files.isDirectory(existing) || !Files.isWritable(existing)) {
            throw new InputException(problem(spool, existing + " is not a folder that can be written"));
        }
    }

    static String problem(Path spool, @Nullable String cause) {
        return "the spool " + spool + " cannot be opened (" + cause
                + "); give --state-dir a folder that this user can write";
    }
}
