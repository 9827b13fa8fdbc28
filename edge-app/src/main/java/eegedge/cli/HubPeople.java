package eegedge.cli;

import eegedge.config.Config;
import eegedge.error.InputException;
import eegedge.hub.messages.internal.Printable;
import eegedge.hub.store.internal.Assignment;
import eegedge.hub.store.internal.Audit;
import eegedge.hub.store.internal.People;
import eegedge.hub.store.internal.Person;
import eegedge.hub.store.internal.Span;
import eegedge.hub.store.internal.StoreSession;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands that say who is in the programme, and who has which device. */
final class HubPeople {
    private HubPeople() {}

    @Command(
            name = "person",
            description = "Adds, changes and lists people.",
            subcommands = {Add.class, Change.class, ListAll.class})
    static final class Persons {}

    abstract static class OfPerson extends StoreCommand {
        @Parameters(paramLabel = "CODE", description = "The person's code, such as p07.")
        String code;

        @Option(
                names = "--label",
                paramLabel = "TEXT",
                description = "A name for the carers. It is in no download or digest.")
        private @Nullable String label;

        @Option(names = "--zone", paramLabel = "ZONE", description = "Such as Europe/Berlin. At first, this machine's.")
        private @Nullable String zone;

        @Option(
                names = "--schedule",
                paramLabel = "DAYS",
                description =
                        "daily (at first), days such as mon,wed,fri, none, or continuous for a device that stays on.")
        private @Nullable String schedule;

        People.Details details() {
            return new People.Details(label, zone, schedule);
        }

        static String words(Person person) {
            return person.code() + ", schedule " + person.schedule().label() + ", zone " + person.zone();
        }
    }

    @Command(name = "add", description = "Adds a person.")
    static final class Add extends OfPerson {
        @Override
        boolean mayCreate() {
            return true;
        }

        @Override
        void run(StoreSession store, Config config) {
            changed(store, code, List.of("Added " + words(store.people.add(code, details()))));
        }
    }

    @Command(name = "set", description = "Changes a person's label, zone or schedule.")
    static final class Change extends OfPerson {
        @Override
        void run(StoreSession store, Config config) {
            Person person = store.people.change(store.people.get(code), details());
            changed(store, person.code(), List.of("Changed " + words(person)));
        }
    }

    @Command(name = "list", description = "Lists the people with their assignments.")
    static final class ListAll extends StoreCommand {
        @Override
        void run(StoreSession store, Config config) {
            store.audit.add(Audit.commandUser(), Audit.Action.SAW, "everyone", "the people");
            for (Person person : store.people.all()) {
                say(OfPerson.words(person)
                        + (person.label().isEmpty() ? "" : ": " + Printable.text(person.label(), Integer.MAX_VALUE)));
                person.assignments()
                        .forEach(one ->
                                say("  " + one.device() + " " + one.span().words()));
            }
        }
    }

    abstract static class OfAssignment extends StoreCommand {
        @Parameters(index = "0", paramLabel = "DEVICE", description = "The device's id.")
        String device;

        @Parameters(index = "1", paramLabel = "CODE", description = "The person's code.")
        String code;
    }

    @Command(
            name = "assign",
            description = "Says that a person has a device from a time on. Run it again to correct the times.")
    static final class Assign extends OfAssignment {
        @Option(names = "--from", required = true, paramLabel = "TIME", description = TIME)
        private String from;

        @Option(
                names = "--to",
                paramLabel = "TIME",
                description = "Without it, this is a handover from whoever has the device.")
        private @Nullable String to;

        @Override
        void run(StoreSession store, Config config) {
            Person person = store.people.get(code);
            changed(store, person.code(), store.assignments.assign(device, person, Span.parse(from, to)));
            if (store.findDevice(device).isEmpty()) {
                say("The hub has not heard from " + device + " yet.");
            }
        }
    }

    @Command(
            name = "unassign",
            description = "Removes an assignment that was a mistake. To end one, assign it again with --to.")
    static final class Unassign extends OfAssignment {
        @Option(
                names = "--at",
                paramLabel = "TIME",
                description = "A time within it, if they have had the device twice.")
        private @Nullable String at;

        @Override
        void run(StoreSession store, Config config) {
            Person person = store.people.get(code);
            List<Assignment> found = person.assignments().stream()
                    .filter(one -> one.device().equals(device)
                            && (at == null || one.span().holds(Span.time("at", at, 0))))
                    .toList();
            if (found.size() != 1) {
                throw new InputException(code + " has " + found.size() + " such assignments"
                        + (found.isEmpty() ? "" : "; choose one with --at"));
            }
            changed(
                    store,
                    person.code(),
                    List.of(store.assignments.remove(person, found.get(0).id())));
        }
    }

    @Command(name = "retire", description = "Takes a device out of use. Its data stays, and its assignment ends.")
    static final class Retire extends StoreCommand {
        @Parameters(paramLabel = "DEVICE", description = "The device's id.")
        private String device;

        @Option(names = "--undo", description = "Brings it back.")
        private boolean undo;

        @Override
        void run(StoreSession store, Config config) {
            String done = undo
                    ? store.assignments.bringBack(device)
                    : store.assignments.retire(device, System.currentTimeMillis());
            changed(store, Audit.device(device), List.of(done));
        }
    }
}
