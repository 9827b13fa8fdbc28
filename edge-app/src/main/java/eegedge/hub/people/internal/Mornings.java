package eegedge.hub.people.internal;

import com.fasterxml.jackson.databind.ObjectMapper;
import eegedge.config.Version;
import eegedge.hub.store.internal.Database;
import eegedge.hub.store.internal.DeviceRow;
import eegedge.hub.store.internal.Outlooks;
import eegedge.hub.store.internal.Person;
import eegedge.hub.store.internal.StoreException;
import eegedge.hub.store.internal.StoreSession;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Gives how people stand, and reads the wears only of those whose data has changed. */
public final class Mornings {
    private static final Logger LOG = LoggerFactory.getLogger(Mornings.class);
    private static final ObjectMapper MAPPER = new ObjectMapper();
    private static final String SOFTWARE = Version.NUMBER + " " + Version.COMMIT + " ";

    private Mornings() {}

    /** Those who need a call first. */
    public static List<Morning> all(StoreSession store, long nowMillis) {
        Map<String, DeviceRow> devices = store.devices();
        Map<Long, Outlooks.Kept> kept = store.outlooks.all();
        return store.people.all().stream()
                .map(person -> of(store, person, kept, devices, nowMillis))
                .sorted(Morning.CALLS_FIRST)
                .toList();
    }

    /** Reads the wears of those whose data has changed, so that the next list need not. */
    public static void refresh(StoreSession store, long nowMillis) {
        Map<String, DeviceRow> devices = store.devices();
        Map<Long, Outlooks.Kept> all = store.outlooks.all();
        for (Person person : store.people.all()) {
            Outlooks.Kept kept = all.get(person.id());
            if (kept == null || !kept.version().equals(version(person, devices))) {
                var unused = of(store, person, all, devices, nowMillis);
            }
        }
    }

    /** Makes a list of what is kept and throws it away, since Java takes a second longer over its first of 1,000 people. */
    public static void rehearse(Database database, long nowMillis) {
        try (StoreSession store = database.open()) {
            Map<String, DeviceRow> devices = store.devices();
            Map<Long, Outlooks.Kept> all = store.outlooks.all();
            for (Person person : store.people.all()) {
                Outlooks.Kept kept = all.get(person.id());
                if (kept != null && kept.version().startsWith(SOFTWARE)) {
                    Morning morning =
                            new Morning(person, MAPPER.readValue(kept.body(), Outlook.class), devices, nowMillis);
                    MAPPER.writeValue(OutputStream.nullOutputStream(), morning.json(false));
                }
            }
        } catch (StoreException | IOException e) {
            LOG.debug("The first morning list will be slow: {}", e.getMessage());
        }
    }

    public static Morning of(StoreSession store, Person person, long nowMillis) {
        Map<String, DeviceRow> devices = person.devices().stream()
                .flatMap(device -> store.findDevice(device).stream())
                .collect(Collectors.toMap(DeviceRow::name, row -> row));
        return of(store, person, store.outlooks.of(person), devices, nowMillis);
    }

    private static Morning of(
            StoreSession store,
            Person person,
            Map<Long, Outlooks.Kept> all,
            Map<String, DeviceRow> devices,
            long nowMillis) {
        String version = version(person, devices);
        Outlooks.Kept kept = all.get(person.id());
        try {
            if (kept != null && kept.version().equals(version)) {
                return new Morning(person, MAPPER.readValue(kept.body(), Outlook.class), devices, nowMillis);
            }
            Outlook fresh = Outlook.of(store, person, nowMillis);
            keep(store, person, new Outlooks.Kept(version, MAPPER.writeValueAsString(fresh)));
            return new Morning(person, fresh, devices, nowMillis);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String version(Person person, Map<String, DeviceRow> devices) {
        return person.assignments().stream()
                .map(one ->
                        one.id() + " " + one.span().from() + " " + one.span().to() + " "
                                + Optional.ofNullable(devices.get(one.device()))
                                        .map(DeviceRow::results)
                                        .orElse(""))
                .collect(Collectors.joining(",", SOFTWARE + person.zone() + " ", ""));
    }

    /** The list must open on a full disk too. */
    private static void keep(StoreSession store, Person person, Outlooks.Kept outlook) {
        try {
            store.outlooks.keep(person, outlook);
        } catch (StoreException e) {
            LOG.warn("The morning list will be slow: {}", e.getMessage());
        }
    }
}
