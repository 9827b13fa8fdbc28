package eegedge.enrol.internal;

import eegedge.config.CommonKeys;
import eegedge.config.Config;
import eegedge.config.ConfigReader;
import eegedge.config.ConfigTemplate;
import eegedge.config.Key;
import eegedge.config.internal.Enrolment;
import eegedge.config.internal.ThisMachine;
import eegedge.error.InputException;
import eegedge.mqtt.MqttKeys;
import eegedge.mqtt.security.SecurityKeys;
import eegedge.os.internal.PiSetup;
import eegedge.os.internal.Programs;
import eegedge.os.internal.SettingsFile;
import eegedge.source.internal.SpiLoad;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Installs an enrolment, on the system or in a folder. */
public final class Installer {
    private static final String SERVICE = "eeg-edge";

    private final boolean installed;
    private final Path folder;
    private final List<Key<?>> keys;
    private final Consumer<String> say;

    /** Without a folder, it works on the installed system. The keys are all that a file of settings may hold. */
    public Installer(@Nullable Path folder, List<Key<?>> keys, Consumer<String> say) {
        installed = folder == null;
        this.folder = folder == null
                ? Path.of("/etc/eeg-edge")
                : folder.toAbsolutePath().normalize();
        this.keys = keys;
        this.say = say;
        if (installed && !Files.isDirectory(this.folder)) {
            throw new InputException("the package eeg-edge is not installed; install it, or give --dir");
        }
        if (installed && !Programs.isRoot()) {
            throw new InputException("this changes the system's settings; run it with sudo, or give --dir");
        }
    }

    /**
     * Checks everything before it changes anything, and then leaves the service stopped.
     *
     * @param check refuses settings that the service would
     */
    public void install(Enrolment enrolment, Consumer<Config> check, boolean stopService) throws IOException {
        ConfigReader reader = new ConfigReader(keys);
        SettingsFile settings = file("eeg-edge.toml");
        SettingsFile lastProfile = file("profile.toml");
        Config present = settings.exists() ? reader.read(settings.path()) : Config.DEFAULTS;
        Config merged = DeviceSettings.merged(
                        keys,
                        present,
                        lastProfile.exists() ? reader.read(lastProfile.path()) : Config.DEFAULTS,
                        reader.read(enrolment.profile(), "the enrolment's profile"),
                        say)
                .with(CommonKeys.DEVICE, enrolment.device())
                .with(MqttKeys.BROKER, enrolment.broker())
                .with(MqttKeys.PREFIX, enrolment.prefix())
                .with(SecurityKeys.USERNAME, enrolment.device());
        Config config = installed
                ? merged
                : merged.withDefault(
                        CommonKeys.STATE_DIR, folder.resolve("state").toString());
        // The login's files are not there yet.
        check.accept(config.with(SecurityKeys.PASSWORD_FILE, "").with(MqttKeys.SPOOL, false));

        if (stopService && hasService()) {
            Programs.run("systemctl", "stop", SERVICE);
        }
        if (settings.exists()) {
            Files.copy(
                    settings.path(),
                    folder.resolve("eeg-edge.toml.before-enrolment"),
                    StandardCopyOption.REPLACE_EXISTING,
                    StandardCopyOption.COPY_ATTRIBUTES);
        }
        config = config.with(SecurityKeys.PASSWORD_FILE, write("password", enrolment.password() + "\n"));
        if (!enrolment.authority().isEmpty()) {
            config = config.with(SecurityKeys.CA_FILE, write("ca.crt", enrolment.authority()));
        }
        settings.write(ConfigTemplate.write(keys, config));
        lastProfile.write(enrolment.profile());
        say.accept("This device is now " + enrolment.device() + ", of " + enrolment.broker() + ". Its settings are in "
                + settings.path());
        tellOfEarlierWearers(config);
        if (installed && SpiLoad.isOnHeader(config)) {
            prepareSpi(config, new PiSetup(Path.of("/")), say, () -> Programs.succeeds("dtparam", "spi=on"));
        }
    }

    public boolean hasService() {
        return installed && Programs.hasSystemd();
    }

    /** It runs as the service would, whose rights are what matters. Returns whether it passed. */
    public boolean runDoctorAndStart() throws IOException, InterruptedException {
        Process doctor = new ProcessBuilder(
                        "systemd-run",
                        "--quiet",
                        "--wait",
                        "--pipe",
                        "--collect",
                        "--uid=" + SERVICE,
                        "--property=LimitRTPRIO=20",
                        "/usr/bin/eeg-edge",
                        "doctor")
                .inheritIO()
                .start();
        boolean passed = doctor.waitFor() == 0;
        Programs.run("systemctl", "enable", "--now", SERVICE);
        say.accept(
                passed
                        ? "The service is running."
                        : "The service is running, and goes on trying. Cure the failures above.");
        return passed;
    }

    /** The last argument switches SPI on without a reboot, and says whether it could. */
    public static void prepareSpi(Config config, PiSetup pi, Consumer<String> say, BooleanSupplier switchOn)
            throws IOException {
        if (pi.configFile == null) {
            return;
        }
        if (!pi.spiIsOn()) {
            pi.addSettings(List.of("dtparam=spi=on"));
            say.accept("Switched SPI on in " + pi.configFile
                    + (switchOn.getAsBoolean() ? "" : ". Reboot for that to hold."));
        }
        if (pi.hasOlderSpi() && SpiLoad.whileIdle(config, pi) > SpiLoad.MOST && !pi.coreIsSteady()) {
            pi.addSettings(List.of("core_freq_min=" + pi.topCoreMhz()));
            say.accept("Set core_freq_min in " + pi.configFile
                    + ", since an idle Pi's SPI is too slow for this rate. Reboot for that to hold.");
        }
    }

    /** A spool, a journal and a recording all bear the name that they were made under. */
    private void tellOfEarlierWearers(Config config) throws IOException {
        Path state = config.get(CommonKeys.STATE_DIR).isEmpty()
                ? ThisMachine.SERVICES_STATE
                : Path.of(config.get(CommonKeys.STATE_DIR));
        new Card(state).holdings().forEach((name, what) -> {
            if (!name.equals(config.get(CommonKeys.DEVICE))) {
                say.accept("Of " + name + ", " + what + " stay in " + state
                        + ", and are never sent under the new name. hub import takes them" + " to the hub as " + name
                        + "'s, and eeg-edge erase --device " + name + " --yes removes them.");
            }
        });
    }

    private SettingsFile file(String name) {
        return installed
                ? new SettingsFile(folder.resolve(name), "rw-r-----", null, SERVICE)
                : SettingsFile.secret(folder.resolve(name));
    }

    private String write(String name, String text) throws IOException {
        file(name).write(text);
        return file(name).path().toString();
    }
}
