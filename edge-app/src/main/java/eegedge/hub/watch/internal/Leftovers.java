package eegedge.hub.watch.internal;

import eegedge.hub.messages.internal.Filters;
import eegedge.hub.messages.internal.Incoming;
import eegedge.hub.messages.internal.Printable;
import eegedge.hub.terminal.internal.Counts;
import eegedge.hub.terminal.internal.Ledger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The messages of devices that a session followed in an earlier run, and no longer does. They cannot be left with the
 * broker, where they would block the rest, so they are counted apart and, if this run saves, saved apart.
 */
public final class Leftovers {
    private final Consumer<String> notes;
    private final Consumer<List<String>> unsubscribe;
    private final @Nullable Function<String, Saver> saverFor;
    /** By PREFIX/DEVICE/. */
    private final Map<String, Source> sources = new LinkedHashMap<>();

    private static final class Source {
        final Ledger ledger = new Ledger(false, note -> {});

        @Nullable
        Saver saver;
    }

    public Leftovers(
            Consumer<String> notes, Consumer<List<String>> unsubscribe, @Nullable Function<String, Saver> saverFor) {
        this.notes = note -> notes.accept(Printable.text(note, 400));
        this.unsubscribe = unsubscribe;
        this.saverFor = saverFor;
    }

    public void accept(String topic, byte[] payload) {
        Source source = sources.computeIfAbsent(Filters.baseOf(topic), base -> {
            notes.accept("the session also followed " + base + ", which ends now");
            unsubscribe.accept(Filters.thatBring(base));
            return new Source();
        });
        Incoming message = source.ledger.accept(topic, payload);
        if (message != null && saverFor != null) {
            if (source.saver == null) {
                source.saver = saverFor.apply(message.device());
            }
            source.saver.accept(message);
        }
    }

    public boolean isEmpty() {
        return sources.isEmpty();
    }

    public void report() {
        sources.forEach((base, source) -> {
            Counts counts = source.ledger.total();
            notes.accept("the session held " + counts.frames + " frames, " + counts.features + " features and "
                    + counts.events + " events of " + base + (saverFor == null ? ", which were not saved" : ""));
        });
    }
}
