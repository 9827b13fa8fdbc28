package eegedge.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import eegedge.config.Config;
import eegedge.error.InputException;
import eegedge.hub.access.internal.Passwords;
import eegedge.hub.access.internal.Role;
import eegedge.hub.store.internal.Logins;
import eegedge.hub.store.internal.StoreSession;
import eegedge.web.WebKeys;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands that keep the carers' logins. */
@Command(
        name = "user",
        description = "Adds, changes, removes and lists logins.",
        subcommands = {HubUsers.Add.class, HubUsers.Change.class, HubUsers.Remove.class, HubUsers.ListAll.class})
final class HubUsers {
    private static final String ROLES = "viewer, carer or admin.";

    abstract static class OfLogin extends StoreCommand {
        @Parameters(paramLabel = "NAME", description = "The login's name.")
        String name;

        String subject() {
            return "login " + name.toLowerCase(Locale.ROOT);
        }
    }

    abstract static class WithPassword extends OfLogin {
        @Option(
                names = "--password-stdin",
                description = "Reads the password from the first line of the input, and makes none.")
        boolean fromInput;

        /** One that it makes is shown once, after it has been stored. */
        void usePassword(Consumer<String> hashUser) throws IOException {
            String password = fromInput
                    ? Objects.requireNonNullElse(
                            new BufferedReader(new InputStreamReader(System.in, UTF_8)).readLine(), "")
                    : Passwords.random();
            hashUser.accept(Passwords.hash(password));
            if (!fromInput) {
                say("Password: " + password);
                say("It is shown only now. The page lets them choose another.");
            }
        }
    }

    @Command(name = "add", description = "Adds a login, and prints its password.")
    static final class Add extends WithPassword {
        @Option(names = "--role", required = true, paramLabel = "ROLE", description = ROLES)
        private String role;

        @Override
        boolean mayCreate() {
            return true;
        }

        @Override
        void run(StoreSession store, Config config) throws IOException {
            boolean first = !store.logins.hasEverHadAny();
            usePassword(hash -> {
                store.logins.add(name, Role.parse(role).label(), hash);
                changed(store, subject(), List.of("Added " + name + " as " + role));
            });
            if (first && config.get(WebKeys.TOKEN).isEmpty()) {
                say("The page, the API and /metrics now need a login, or web.token.");
            }
        }
    }

    @Command(name = "set", description = "Gives a login another role or a new password.")
    static final class Change extends WithPassword {
        @Option(names = "--role", paramLabel = "ROLE", description = ROLES)
        private @Nullable String role;

        @Option(names = "--new-password", description = "Makes a password, and ends the login's sessions.")
        private boolean newPassword;

        @Override
        void run(StoreSession store, Config config) throws IOException {
            Logins.Login login = store.logins.get(name);
            if (role == null && !newPassword && !fromInput) {
                throw new InputException("give --role, --new-password or --password-stdin");
            }
            if (role != null) {
                store.logins.setRole(login, Role.parse(role).label());
                changed(store, subject(), List.of("Made " + name + " " + role));
            }
            if (newPassword || fromInput) {
                usePassword(hash -> {
                    store.logins.setPassword(login, hash);
                    changed(store, subject(), List.of("Gave " + name + " a new password"));
                });
            }
        }
    }

    @Command(name = "remove", description = "Removes a login, and ends its sessions at once.")
    static final class Remove extends OfLogin {
        @Override
        void run(StoreSession store, Config config) {
            store.logins.remove(store.logins.get(name));
            changed(store, subject(), List.of("Removed " + name));
        }
    }

    @Command(name = "list", description = "Lists the logins with their roles.")
    static final class ListAll extends StoreCommand {
        @Override
        void run(StoreSession store, Config config) {
            store.logins.all().forEach(login -> say(login.name() + " " + login.role()));
        }
    }
}
