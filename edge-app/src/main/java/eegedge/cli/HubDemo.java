package eegedge.cli;

import eegedge.config.CommonKeys;
import eegedge.config.Config;
import eegedge.error.DeviceException;
import eegedge.error.InputException;
import eegedge.hub.Hub;
import eegedge.hub.access.internal.Passwords;
import eegedge.hub.access.internal.Role;
import eegedge.hub.demo.internal.History;
import eegedge.hub.store.internal.Database;
import eegedge.hub.store.internal.HubKeys;
import eegedge.hub.store.internal.Scratch;
import eegedge.hub.store.internal.StoreSession;
import eegedge.mqtt.EmbeddedBroker;
import eegedge.mqtt.MqttKeys;
import eegedge.mqtt.client.Daemons;
import eegedge.os.StopSignals;
import eegedge.source.FrontEnds;
import eegedge.source.SimKeys;
import eegedge.web.WebKeys;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.net.BindException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** demo --hub: a broker, a hub with a passing store, generated history, and devices that run as real ones do. */
final class HubDemo {
    private static final Duration POLL = Duration.ofMillis(100);
    /** The faults of the devices that are running. The history has others, which are not. */
    private static final Map<String, String> RUNNING =
            Map.of("demo-ash", "", "demo-birch", "", "demo-cedar", "lead_off ch=3 at=8");

    private HubDemo() {}

    static void run(Config given, PrintWriter out) {
        if (given.isSet(HubKeys.STORE) || given.isSet(MqttKeys.BROKER) || given.isSet(CommonKeys.SOURCE)) {
            throw new InputException("demo --hub has its own store, broker and source, so that its made-up data"
                    + " cannot mix with real data; leave out hub.store, --broker and --source");
        }
        try (StopSignals signals = new StopSignals();
                Scratch folder = new Scratch();
                EmbeddedBroker broker = EmbeddedBroker.start(0)) {
            Config config = broker.applyTo(given)
                    .with(HubKeys.STORE, folder.path.resolve("hub.db").toString())
                    .with(HubKeys.GUESTS, true);
            History history = new History(config, System.currentTimeMillis());
            Hub.load(config, history::toldMillis, history::tell);
            String password = Passwords.random();
            try (StoreSession store = new Database(config).open()) {
                history.addPeople(store);
                String hash = Passwords.hash(password);
                Stream.of(Role.values()).forEach(role -> store.logins.add(role.label(), role.label(), hash));
            }
            try (Hub hub = start(config)) {
                signals.onStop(hub::stop);
                while (!hub.problem().isEmpty()) {
                    if (hub.awaitEnd(POLL)) {
                        return;
                    }
                }
                out.println("Devices:  " + RUNNING.size() + " emulated ones, and nine weeks of generated history");
                out.println("Broker:   " + broker.url());
                out.println("Hub page: " + hub.url());
                out.println("Logins:   viewer, carer and admin, with the password " + password);
                out.println("Ctrl-C stops, and deletes the store.");
                out.flush();
                play(config.with(WebKeys.ENABLED, false).with(CommonKeys.SOURCE, "sim"), hub);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static Hub start(Config config) {
        try {
            return new Hub(config);
        } catch (DeviceException e) {
            if (config.isSet(WebKeys.PORT) || !(e.getCause() instanceof BindException)) {
                throw e;
            }
            return new Hub(config.with(WebKeys.PORT, 0));
        }
    }

    /** Until the hub is stopped or, with a duration, the devices have ended. */
    private static void play(Config common, Hub hub) throws InterruptedException {
        List<Device> devices = new ArrayList<>();
        List<Thread> threads = new ArrayList<>();
        try {
            new TreeMap<>(RUNNING).forEach((name, faults) -> {
                Config config = common.with(CommonKeys.DEVICE, name)
                        .with(SimKeys.SEED, devices.size())
                        .with(SimKeys.ALPHA_HZ, History.alphaHz(name))
                        .with(SimKeys.FAULTS, faults);
                Device device = new Device(config, FrontEnds.create(config), true);
                devices.add(device);
                threads.add(Daemons.create(name, device::acquire));
            });
            threads.forEach(Thread::start);
            boolean ended = false;
            while (!ended && threads.stream().anyMatch(Thread::isAlive)) {
                ended = hub.awaitEnd(POLL);
            }
        } finally {
            devices.forEach(Device::requestStop);
            for (Thread thread : threads) {
                thread.join();
            }
            devices.forEach(Device::close);
        }
    }
}
