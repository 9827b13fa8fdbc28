package eegedge.hub.watch.internal;

import eegedge.config.CommonKeys;
import eegedge.config.Config;
import eegedge.hub.messages.internal.Filters;
import eegedge.hub.messages.internal.Incoming;
import eegedge.message.Topic;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** All that a watch puts on disk: its recordings, and what its session must remember. Callers lock around it. */
public final class Keeper {
    private final Consumer<String> notes;
    private final @Nullable Path saveTo;
    private final @Nullable FileNames names;
    private final Heralds heralds;
    private final @Nullable Saver wanted;
    private final List<Saver> savers = new ArrayList<>();

    public Keeper(Config config, @Nullable String session, @Nullable Path saveTo, Consumer<String> notes) {
        this.notes = notes;
        this.saveTo = saveTo;
        names = saveTo == null ? null : FileNames.startingWith(saveTo);
        heralds = new Heralds(
                session == null
                        ? null
                        : new Journal(
                                sessionFile(config, session, ".v1.jsonl"), "lack channel names and markers", notes));
        wanted = names == null ? null : new Saver(names, heralds, notes);
        if (wanted != null) {
            savers.add(wanted);
        }
    }

    /**
     * Notes a session's shared filters, and returns those of all its runs. A message does not say which group brought
     * it, and a broker does not list subscriptions.
     */
    public static List<String> sharesEverJoined(
            Config config, String session, List<String> filters, Consumer<String> notes) {
        Journal journal = new Journal(sessionFile(config, session, ".v1.shares"), "stay in this group", notes);
        Set<String> shares = new LinkedHashSet<>(journal.read());
        if (shares.addAll(filters.stream().filter(Filters::isShared).toList())) {
            journal.replace(List.copyOf(shares));
        }
        return shares.stream().filter(Filters::isShared).toList();
    }

    /** Makes the saver of a device that was not asked for; null if nothing is saved. */
    @Nullable
    public Function<String, Saver> leftoverSavers() {
        FileNames beside = names;
        return beside == null
                ? null
                : device -> {
                    Saver saver = new Saver(beside.forLeftoversOf(device), heralds, notes);
                    savers.add(saver);
                    return saver;
                };
    }

    public void accept(Incoming message) {
        if (message.topic() == Topic.META) {
            heralds.addMeta(message);
        } else if (wanted != null) {
            wanted.accept(message);
        }
    }

    public void store() {
        savers.forEach(Saver::store);
        heralds.store();
    }

    public void finish() {
        savers.forEach(Saver::finish);
        heralds.compact();
        if (wanted != null && !wanted.hasBegun()) {
            notes.accept("no frames arrived, so " + saveTo + " was not written");
        }
        if (heralds.lostMarks() > 0) {
            notes.accept(heralds.lostMarks() + " events came too far ahead of their frames, and were not saved");
        }
    }

    /** After a failure, leaves what was stored. */
    public void abandon() {
        savers.forEach(Saver::abandon);
    }

    private static Path sessionFile(Config config, String session, String ending) {
        return CommonKeys.stateDirectory(config)
                .toAbsolutePath()
                .resolve("sessions")
                .resolve(URLEncoder.encode(session, StandardCharsets.UTF_8) + ending);
    }
}
