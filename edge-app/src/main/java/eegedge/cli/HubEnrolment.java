package eegedge.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import eegedge.config.Config;
import eegedge.config.ConfigReader;
import eegedge.config.ConfigTemplate;
import eegedge.error.InputException;
import eegedge.hub.setup.internal.BrokerLogins;
import eegedge.hub.setup.internal.HubFiles;
import eegedge.hub.setup.internal.HubSetup;
import eegedge.hub.store.internal.Database;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands that set the broker up, and let devices in or shut them out. */
final class HubEnrolment {
    private HubEnrolment() {}

    abstract static class OfFiles extends SpeakingCommand implements Callable<Integer> {

        @Option(
                names = "--dir",
                paramLabel = "FOLDER",
                description = "Work only in this folder, and start nothing. Default: the installed system.")
        private @Nullable Path folder;

        abstract void run(HubFiles files) throws IOException;

        @Override
        public Integer call() throws IOException {
            StoreCommand.requireOwnOptions(spec);
            // It says if this package lacks the hub's libraries.
            var unused = new Database(Config.DEFAULTS);
            run(HubFiles.in(folder));
            return 0;
        }
    }

    @Command(
            name = "init",
            description =
                    "Sets up Mosquitto with TLS and logins, the hub's settings and its first admin. It makes only what is missing.")
    static final class Init extends OfFiles {
        @Option(
                names = "--host",
                required = true,
                paramLabel = "NAME",
                description = "The name by which devices reach this machine.")
        private String host;

        @Option(
                names = "--listen",
                paramLabel = "ADDRESS:PORT",
                description = "Where the broker listens. Default: port 8883 of every address.")
        private String listen = ":8883";

        @Option(names = "--renew", description = "Give the broker a new certificate. Devices need no change.")
        private boolean renew;

        @Override
        void run(HubFiles files) throws IOException {
            new HubSetup(files, Wiring.keys(), host, listen, this::say).run(renew);
        }
    }

    @Command(
            name = "enrol",
            description =
                    "Makes a device's login, in place of any that it had, and a secret file with all that it needs.")
    static final class Enrol extends OfFiles {
        @Parameters(paramLabel = "DEVICE", description = "The device's name, such as band-3.")
        private String device;

        @Option(
                names = {"-o", "--output"},
                required = true,
                paramLabel = "FILE",
                description = "The file to write, such as band-3.enrol.")
        private Path output;

        @Option(
                names = "--profile",
                paramLabel = "PROFILE",
                description = "Settings for the device: a shipped profile, such as daily, or a TOML file.")
        private String profile = "";

        @Override
        void run(HubFiles files) throws IOException {
            BrokerLogins logins = new BrokerLogins(files);
            ConfigReader reader = new ConfigReader(Wiring.keys());
            logins.enrol(reader.read(files.settings().path()), device, profileText(reader), output)
                    .forEach(this::say);
        }

        private String profileText(ConfigReader reader) throws IOException {
            if (profile.isEmpty()) {
                return "";
            }
            Config settings;
            if (Files.isRegularFile(Path.of(profile))) {
                settings = reader.read(Path.of(profile));
            } else {
                try (InputStream shipped = profile.matches("[\\w-]+")
                        ? Main.class.getResourceAsStream("/eegedge/profiles/" + profile + ".toml")
                        : null) {
                    if (shipped == null) {
                        throw new InputException("there is no profile or file " + profile
                                + "; name one of config/profiles, such as daily");
                    }
                    settings = reader.read(new String(shipped.readAllBytes(), UTF_8), profile);
                }
            }
            return ConfigTemplate.write(
                    Wiring.keys().stream().filter(settings::isSet).toList(), settings);
        }
    }

    @Command(name = "revoke", description = "Takes a device's login away, and cuts it off at once.")
    static final class Revoke extends OfFiles {
        @Parameters(paramLabel = "DEVICE", description = "The device's name.")
        private String device;

        @Override
        void run(HubFiles files) throws IOException {
            say(new BrokerLogins(files).revoke(device));
        }
    }
}
