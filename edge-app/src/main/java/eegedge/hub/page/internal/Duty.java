package eegedge.hub.page.internal;

import eegedge.hub.store.internal.Person;
import eegedge.hub.store.internal.StoreSession;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What is expected of a device at a moment.
 *
 * @param person who has it
 * @param sinceMillis when they got it
 * @param spare whether it has had a person or is to have one, and has none now
 */
public record Duty(@Nullable Person person, long sinceMillis, boolean spare, boolean retired) {
    public static final Duty UNKNOWN = new Duty(null, 0, false, false);

    /** For each device that has ever been assigned, or is retired. */
    static Map<String, Duty> all(StoreSession store, long nowMillis) {
        Map<String, Duty> duties = new HashMap<>();
        store.assignments.devices().forEach(device -> duties.put(device, new Duty(null, 0, true, false)));
        for (Person person : store.people.all()) {
            person.assignmentAt(nowMillis)
                    .ifPresent(now ->
                            duties.put(now.device(), new Duty(person, now.span().from(), false, false)));
        }
        store.assignments.retired().forEach(device -> duties.put(device, new Duty(null, 0, true, true)));
        return duties;
    }

    /** A person's schedule beats what the device says of itself. */
    boolean mayBeOff(boolean deviceSaysSo) {
        return spare || (person == null ? deviceSaysSo : !person.schedule().continuous());
    }

    /** How long it may go without a wear. */
    double unwornMillis(long leastMillis) {
        double breakDays = spare
                ? Double.POSITIVE_INFINITY
                : person == null ? 0 : person.schedule().longestBreakDays();
        return (double) leastMillis + breakDays * (double) Duration.ofDays(1).toMillis();
    }
}
