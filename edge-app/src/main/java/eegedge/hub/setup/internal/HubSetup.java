package eegedge.hub.setup.internal;

import eegedge.config.Config;
import eegedge.config.ConfigReader;
import eegedge.config.ConfigTemplate;
import eegedge.config.Key;
import eegedge.error.InputException;
import eegedge.hub.access.internal.Passwords;
import eegedge.hub.access.internal.Role;
import eegedge.hub.store.internal.Audit;
import eegedge.hub.store.internal.Database;
import eegedge.hub.store.internal.HubKeys;
import eegedge.hub.store.internal.StoreSession;
import eegedge.mqtt.MqttKeys;
import eegedge.mqtt.security.SecurityKeys;
import eegedge.os.internal.Programs;
import eegedge.os.internal.SettingsFile;
import eegedge.report.Assets;
import java.io.IOException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes whatever a hub and its Mosquitto still lack. */
public final class HubSetup {
    private static final Pattern HOST = Pattern.compile("[A-Za-z0-9]([A-Za-z0-9.-]{0,251}[A-Za-z0-9])?");
    private static final Pattern LISTEN =
            Pattern.compile("(\\d{1,3}(?:\\.\\d{1,3}){3}|\\[[0-9a-fA-F:.]+]|localhost)?:(\\d{1,5})");
    private static final String LOOPBACK = "127.0.0.1";
    private static final int HIGHEST_PORT = 65_535;

    private final HubFiles files;
    private final List<Key<?>> keys;
    private final Consumer<String> say;
    private final String host;
    /** Empty for all of the machine's. */
    private final String address;

    private final int port;
    private boolean changed;

    /** The keys are all that a file of settings may hold. */
    public HubSetup(HubFiles files, List<Key<?>> keys, String host, String listen, Consumer<String> say) {
        Matcher parts = LISTEN.matcher(listen);
        if (!parts.matches()
                || Integer.parseInt(parts.group(2)) < 1
                || Integer.parseInt(parts.group(2)) > HIGHEST_PORT) {
            throw new InputException(
                    "--listen must be an address and a port, such as 192.168.1.5:8883, or :8883 for every address");
        }
        if (!HOST.matcher(host).matches()) {
            throw new InputException(
                    "--host must be the name or the IPv4 address by which devices reach this machine, with no port");
        }
        this.files = files;
        this.keys = keys;
        this.say = say;
        this.host = host;
        address = Objects.requireNonNullElse(parts.group(1), "").replaceAll("[\\[\\]]", "");
        port = Integer.parseInt(parts.group(2));
    }

    /** On renewal the broker gets a new certificate, which may be for another name. */
    public void run(boolean renew) throws IOException {
        Config config = files.settings().exists()
                ? new ConfigReader(keys).read(files.settings().path())
                : Config.DEFAULTS;
        refuseOthersWork(config, renew);
        makeLogin();
        makeCertificates(renew);
        note(
                files.ofBroker("acl")
                        .writeIfAbsent(
                                Assets.text(HubSetup.class, "acl").replace("eeg/", config.get(MqttKeys.PREFIX) + "/")),
                "the access list");
        note(
                files.brokerSettings().writeIfAbsent(brokerSettings()),
                files.brokerSettings().path().toString());
        addAdmin(completeSettings(config));
        if (!changed) {
            say.accept("Everything was there already.");
        }
        say.accept("The broker's certificate lasts until "
                + LocalDate.ofInstant(Authority.endOf(files.ofBroker("hub.crt").read()), ZoneOffset.UTC)
                + ". The same command with --renew makes a new one.");
        start();
    }

    private void refuseOthersWork(Config config, boolean renew) throws IOException {
        boolean ours =
                files.ofHub("ca.crt").exists() && files.ofBroker("passwords").exists();
        for (String setting : ours ? List.<String>of() : List.of("listener", "port", "password_file", "acl_file")) {
            if (files.brokerSetting(setting).isPresent()) {
                throw new InputException("Mosquitto already has its own " + setting
                        + ", so nothing was changed; hub enrol and hub revoke work"
                        + " with a broker that was set up by hand");
            }
        }
        String known = config.get(HubKeys.DEVICE_BROKER);
        if (known.isEmpty() && !config.get(MqttKeys.BROKER).equals(MqttKeys.BROKER.defaultValue())) {
            throw new InputException(files.settings().path() + " already names a broker, so nothing was changed");
        }
        if (!known.isEmpty() && !renew && !known.startsWith("ssl://" + host + ":")) {
            throw new InputException("this hub is set up as " + known
                    + "; to change its name, add --renew, and enrol each device again");
        }
    }

    private void makeLogin() throws IOException {
        SettingsFile password = files.ofHub("password");
        String secret = password.exists() ? password.read().strip() : Passwords.random();
        // This comes first, since it fails if Mosquitto is not installed.
        String line = BrokerLogins.hashed(BrokerLogins.HUB, secret);
        boolean fresh = password.writeIfAbsent(secret + "\n");
        note(files.ofBroker("passwords").writeIfAbsent(line) || fresh, "the hub's own login");
    }

    /** A certificate is written after its key, so one that exists is whole. */
    private void makeCertificates(boolean renew) throws IOException {
        SettingsFile authorityKey = SettingsFile.secret(files.own().resolve("ca.key"));
        if (!files.ofHub("ca.crt").exists()) {
            if (files.ofBroker("hub.crt").exists() || authorityKey.exists()) {
                throw new InputException(files.ofHub("ca.crt").path()
                        + " is missing; put it back, or delete ca.key and hub.crt to begin afresh");
            }
            Authority fresh = Authority.create();
            authorityKey.write(fresh.key());
            files.ofHub("ca.crt").write(fresh.certificate());
            note(true, "a certificate authority, whose key is " + authorityKey.path());
        }
        if (renew || !files.ofBroker("hub.crt").exists()) {
            if (!authorityKey.exists()) {
                throw new InputException(
                        "a new certificate needs the authority's key; put it back as " + authorityKey.path());
            }
            Authority broker = new Authority(files.ofHub("ca.crt").read(), authorityKey.read())
                    .issue(List.of(host, "localhost", LOOPBACK, ownAddress(listener()[1])));
            files.ofBroker("hub.key").write(broker.key());
            files.ofBroker("hub.crt").write(broker.certificate());
            note(true, "the broker's certificate for " + host);
        }
    }

    /** The port and the address. Once Mosquitto has its settings, they are those. */
    private String[] listener() throws IOException {
        return (files.brokerSetting("listener").orElse(port + " " + address) + " ").split(" ", -1);
    }

    /** The hub need not be able to look its own name up. */
    private static String ownAddress(String listening) {
        return List.of("", "0.0.0.0", "::").contains(listening) ? LOOPBACK : listening;
    }

    private String brokerSettings() {
        String text = Assets.text(HubSetup.class, "mosquitto.conf")
                .replaceFirst("(?m)^# Use it as.*", "# eeg-edge hub init wrote it, and never changes it.")
                .replace("listener 8883", ("listener " + port + " " + address).strip());
        text = Pattern.compile("/etc/mosquitto/(certs/)?")
                .matcher(text)
                .replaceAll(Matcher.quoteReplacement(files.broker() + "/"));
        if (files.installed()) {
            // Debian's own file has it, and Mosquitto refuses a second.
            return text.replaceFirst("(?m)^persistence_location.*\n", "");
        }
        return text.replace("persistence_location /var/lib/mosquitto", "persistence_location " + files.broker())
                + "\npid_file " + files.broker().resolve("mosquitto.pid") + "\nuser " + System.getProperty("user.name")
                + "\n";
    }

    private Config completeSettings(Config config) throws IOException {
        String[] listener = listener();
        String own = ownAddress(listener[1]);
        String known = config.get(HubKeys.DEVICE_BROKER);
        if (known.startsWith("ssl://" + host + ":")) {
            return config;
        }
        Config whole = (known.isEmpty()
                        ? config.with(
                                MqttKeys.BROKER,
                                "ssl://" + (own.contains(":") ? "[" + own + "]" : own) + ":" + listener[0])
                        : config)
                .with(HubKeys.DEVICE_BROKER, "ssl://" + host + ":" + listener[0])
                .withDefault(SecurityKeys.CA_FILE, files.ofHub("ca.crt").path().toString())
                .withDefault(SecurityKeys.USERNAME, BrokerLogins.HUB)
                .withDefault(
                        SecurityKeys.PASSWORD_FILE,
                        files.ofHub("password").path().toString())
                .withDefault(
                        HubKeys.STORE,
                        files.installed()
                                ? "/var/lib/eeg-edge-hub/hub.db"
                                : files.own().resolve("hub.db").toString());
        if (files.settings().exists()) {
            var unused = SettingsFile.secret(files.own().resolve("hub.toml.before-init"))
                    .writeIfAbsent(files.settings().read());
        }
        files.settings()
                .write(ConfigTemplate.write(
                        keys.stream()
                                .filter(key -> whole.isSet(key)
                                        || key.name().matches("(hub|digest)\\..*|web\\.(port|bind|hosts|token)"))
                                .toList(),
                        whole));
        note(true, "the hub's settings in " + files.settings().path());
        return whole;
    }

    private void addAdmin(Config config) {
        Database database = new Database(config);
        database.migrate();
        try (StoreSession store = database.open()) {
            if (!store.logins.hasEverHadAny()) {
                String password = Passwords.random();
                store.logins.add("admin", Role.ADMIN.label(), Passwords.hash(password));
                store.audit.add(Audit.commandUser(), Audit.Action.CHANGED, "login admin", "Added admin as admin");
                note(true, "the page's login admin. Its password is shown only now.");
                say.accept("Password: " + password);
            }
        }
    }

    private void start() throws IOException {
        if (files.installed() && Programs.hasSystemd()) {
            Programs.run("systemctl", changed ? "restart" : "start", "mosquitto", "eeg-edge-hub");
            say.accept("The broker and the hub are running. Next, enrol a device.");
        } else {
            var unused = files.reloadBroker();
            say.accept("Start the broker with mosquitto -c "
                    + (files.installed()
                            ? "/etc/mosquitto/mosquitto.conf"
                            : files.brokerSettings().path()) + ", and the hub with eeg-edge hub --config "
                    + files.settings().path());
        }
    }

    private void note(boolean made, String what) {
        if (made) {
            changed = true;
            say.accept("Made " + what);
        }
    }
}
