package eegedge.cli;

import eegedge.config.CommonKeys;
import eegedge.config.Config;
import eegedge.error.InputException;
import eegedge.hub.Hub;
import eegedge.hub.export.internal.Archive;
import eegedge.hub.export.internal.Bids;
import eegedge.hub.imports.internal.Importer;
import eegedge.hub.people.internal.Digest;
import eegedge.hub.people.internal.Digests;
import eegedge.hub.people.internal.Erasure;
import eegedge.hub.store.internal.Audit;
import eegedge.hub.store.internal.DeviceRow;
import eegedge.hub.store.internal.Person;
import eegedge.hub.store.internal.Span;
import eegedge.hub.store.internal.StoreSession;
import eegedge.recording.table.CsvWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands that put data into, and take it out of, the hub's store. */
final class HubData {
    private HubData() {}

    abstract static class OfDeviceOrPerson extends StoreCommand {
        @Parameters(
                arity = "0..1",
                paramLabel = "DEVICE",
                description = "A device's id, for all that it recorded of anyone.")
        private @Nullable String device;

        @Option(
                names = "--person",
                paramLabel = "CODE",
                description = "A person, for all that any device recorded of them.")
        private @Nullable String code;

        abstract void ofDevice(StoreSession store, Config config, DeviceRow row);

        abstract void ofPerson(StoreSession store, Person person);

        @Override
        void run(StoreSession store, Config config) {
            if (device != null && code == null) {
                ofDevice(store, config, store.device(device));
            } else if (device == null && code != null) {
                ofPerson(store, store.people.get(code));
            } else {
                throw new InputException("name either a device, or a person with --person");
            }
        }
    }

    @Command(name = "export", description = "Writes what is held for a person or a device into a new folder.")
    static final class Export extends OfDeviceOrPerson {
        @Option(
                names = {"-o", "--output"},
                required = true,
                paramLabel = "FOLDER",
                description = "The folder to make.")
        private Path folder;

        @Option(names = "--from", paramLabel = "TIME", description = TIME)
        private @Nullable String from;

        @Option(names = "--to", paramLabel = "TIME", description = "It gives what began before then.")
        private @Nullable String to;

        @Option(names = "--bids", description = "A person's signal as a BIDS dataset, without their label and notes.")
        private boolean bids;

        @Override
        void ofDevice(StoreSession store, Config config, DeviceRow row) {
            if (bids) {
                throw new InputException("a BIDS dataset is of a person; name one with --person");
            }
            Archive.write(store, row, config, Span.parse(from, to), folder);
            finish(store, Audit.device(row.name()));
        }

        @Override
        void ofPerson(StoreSession store, Person person) {
            if (bids) {
                Bids.write(store.of(person), Span.parse(from, to), person.zone(), folder);
            } else {
                Archive.write(store, person, Span.parse(from, to), folder);
            }
            finish(store, person.code());
        }

        private void finish(StoreSession store, String subject) {
            store.audit.add(
                    Audit.commandUser(),
                    Audit.Action.EXPORTED,
                    subject,
                    ((bids ? "BIDS " : "") + Span.parse(from, to).words()).strip());
            say("Wrote " + folder);
        }
    }

    @Command(name = "erase", description = "Deletes all that is held for a person or a device, for good.")
    static final class Erase extends OfDeviceOrPerson {
        @Option(names = "--yes", description = "Confirms it.")
        private boolean confirmed;

        @Override
        void ofDevice(StoreSession store, Config config, DeviceRow row) {
            List<String> people = store.assignments.ofDevice(row.name()).stream()
                    .map(one -> String.valueOf(one.code()))
                    .distinct()
                    .toList();
            requireConfirmed(row.name()
                    + (people.isEmpty() ? "" : ", with what it recorded of " + String.join(", ", people) + ","));
            Hub.erase(config, row.name());
            say("Erased " + row.name() + ". If it sends again, that is stored.");
            say("The device may still hold signal. On it, sudo eeg-edge erase --yes removes that.");
        }

        @Override
        void ofPerson(StoreSession store, Person person) {
            requireConfirmed(person.code());
            Erasure.of(store, person, Audit.commandUser()).forEach(this::say);
        }

        private void requireConfirmed(String what) {
            if (!confirmed) {
                throw new InputException("erasing " + what + " cannot be undone; add --yes to go ahead");
            }
        }
    }

    @Command(
            name = "import",
            description =
                    "Stores a device's state folder, or cleans and stores its raw recordings. It changes neither.")
    static final class Import extends StoreCommand {
        @Parameters(
                arity = "1..*",
                paramLabel = "STATE-FOLDER-OR-RECORDING",
                description = "Such as var/lib/eeg-edge on the device's card.")
        private List<Path> sources;

        @Option(
                names = "--device",
                paramLabel = "NAME",
                description = "The device of a recording that does not name it.")
        private @Nullable String device;

        @Override
        boolean mayCreate() {
            return true;
        }

        @Override
        void run(StoreSession store, Config config) throws IOException {
            var unused = ConfigOptions.override(config, CommonKeys.DEVICE, device);
            try (Importer importer = new Importer(config, store, device, this::say)) {
                if (!importer.take(sources)) {
                    throw new InputException("not everything could be imported; the lines above say why");
                }
            }
        }
    }

    @Command(name = "digest", description = "Prints today's digest.")
    static final class ShowDigest extends StoreCommand {
        @Option(names = "--send", description = "Sends it too, to try the settings.")
        private boolean send;

        @Override
        void run(StoreSession store, Config config) throws InterruptedException {
            Digests digests = new Digests(config);
            Digest digest = digests.now(store, true, System.currentTimeMillis());
            say(digest.text());
            if (send) {
                digests.sendNow(store, digest);
            }
        }
    }

    @Command(
            name = "audit",
            description = "Prints who saw, changed, exported or erased what, as CSV, the newest first.")
    static final class ShowAudit extends StoreCommand {
        private static final int PAGE = 1000;

        @Parameters(
                arity = "0..1",
                paramLabel = "NAME",
                description = "Only what concerns this login or this person's code.")
        private String about = "";

        @Override
        void run(StoreSession store, Config config) {
            say("time,who,action,subject,detail");
            List<Audit.Entry> page = store.audit.before(Long.MAX_VALUE, about, PAGE);
            for (;
                    !page.isEmpty();
                    page = store.audit.before(page.get(page.size() - 1).id(), about, PAGE)) {
                page.forEach(entry -> say(Stream.of(
                                Instant.ofEpochMilli(entry.t()).toString(),
                                entry.who(),
                                entry.action(),
                                entry.subject(),
                                entry.detail())
                        .map(CsvWriter::textCell)
                        .collect(Collectors.joining(","))));
            }
        }
    }
}
