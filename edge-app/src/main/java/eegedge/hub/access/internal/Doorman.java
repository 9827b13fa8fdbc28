package eegedge.hub.access.internal;

import eegedge.hub.messages.internal.Printable;
import eegedge.hub.store.internal.Logins;
import java.time.Duration;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Checks passwords, one at a time, and slows guessing down. After a few wrong ones for a name, or many from an address, each
 * further try must wait twice as long as the last, whether or not the name exists.
 */
public final class Doorman {
    private static final int FREE_FOR_A_NAME = 5;
    private static final int FREE_FOR_AN_ADDRESS = 20;
    private static final Duration FIRST_WAIT = Duration.ofSeconds(15);
    /** The longest wait is then 16 minutes. */
    private static final int MOST_DOUBLINGS = 6;

    private static final Duration MEMORY = Duration.ofHours(6);
    private static final int LONGEST_NAME = 40;

    private final LongSupplier nowMillis;
    private final Map<String, Failures> byName = new HashMap<>();
    private final Map<String, Failures> byAddress = new HashMap<>();

    private record Failures(int count, long lastMillis) {}

    /** Too many passwords were wrong. */
    public static final class MustWait extends RuntimeException {
        private static final long serialVersionUID = 1L;

        public final long seconds;

        MustWait(long seconds) {
            super("Too many wrong passwords. Try again in " + seconds + " seconds.");
            this.seconds = seconds;
        }
    }

    public Doorman(LongSupplier nowMillis) {
        this.nowMillis = nowMillis;
    }

    public synchronized Optional<Logins.Login> check(Logins logins, String typedName, String password, String address) {
        long now = nowMillis.getAsLong();
        String name = Printable.text(typedName.strip().toLowerCase(Locale.ROOT), LONGEST_NAME);
        Stream.of(byName, byAddress)
                .forEach(all -> all.values().removeIf(one -> one.lastMillis < now - MEMORY.toMillis()));
        long waitMillis =
                Math.max(openAt(byName.get(name), FREE_FOR_A_NAME), openAt(byAddress.get(address), FREE_FOR_AN_ADDRESS))
                        - now;
        if (waitMillis > 0) {
            throw new MustWait((waitMillis + 999) / 1000);
        }
        Optional<Logins.Login> login = logins.find(name);
        if (Passwords.matches(password, login.map(Logins.Login::passwordHash))) {
            byName.remove(name);
            return login;
        }
        BiFunction<Failures, Failures, Failures> sum = (old, fresh) -> new Failures(old.count + 1, now);
        byName.merge(name, new Failures(1, now), sum);
        byAddress.merge(address, new Failures(1, now), sum);
        return Optional.empty();
    }

    private static long openAt(@Nullable Failures failures, int free) {
        return failures == null || failures.count < free
                ? 0
                : failures.lastMillis + (FIRST_WAIT.toMillis() << Math.min(MOST_DOUBLINGS, failures.count - free));
    }
}
