package eegedge.hub.people.internal;

import eegedge.hub.store.internal.Audit;
import eegedge.hub.store.internal.Person;
import eegedge.hub.store.internal.Span;
import eegedge.hub.store.internal.StoreSession;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Erases a person, and says what may still hold something of theirs. */
public final class Erasure {
    private Erasure() {}

    public static List<String> of(StoreSession store, Person person, String who) {
        Map<String, Long> inDoubt = store.wearsPerhapsOf(person, Span.ALL.from()).stream()
                .collect(Collectors.groupingBy(wear -> wear.stream().device, TreeMap::new, Collectors.counting()));
        store.audit.add(who, Audit.Action.ERASED, person.code(), "");
        store.eraser.erase(person);
        List<String> words = new ArrayList<>(List.of("Erased " + person.code() + "."));
        inDoubt.forEach((device, count) -> words.add("Wears that may be theirs or someone else's are left under "
                + device + ": " + count + ". Mend the date of each; one that then falls into their time is deleted."));
        if (!person.devices().isEmpty()) {
            words.add("These devices may still hold their signal: " + String.join(", ", person.devices())
                    + ". On each, sudo eeg-edge erase --yes removes it.");
        }
        return words;
    }
}
