package eegedge.hub.people.internal;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import eegedge.hub.store.internal.Assignment;
import eegedge.hub.store.internal.DeviceRow;
import eegedge.hub.store.internal.Person;
import eegedge.hub.store.internal.Span;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How one person stands on a day. */
public final class Morning {
    /** Whose wear did not work, then who missed it, the longest run first, then who has changed. */
    static final Comparator<Morning> CALLS_FIRST = Comparator.<Morning, Boolean>comparing(one -> !one.needsCall())
            .thenComparing(one -> -one.daysWithoutResult)
            .thenComparing(one -> one.status == Outcome.DONE || one.status == Outcome.NO_DEVICE)
            .thenComparing(one -> one.status);

    public final Person person;
    final Outcome status;

    private final Outlook outlook;
    private final LocalDate today;
    private final @Nullable String device;
    private final @Nullable DeviceRow deviceRow;
    /** The oldest first, up to today. */
    private final List<Outlook.Day> strip = new ArrayList<>();

    private final String whyNot;
    /** The due days in a row that were missed or did not work, up to the length of the strip. */
    private final int daysWithoutResult;

    Morning(Person person, Outlook outlook, Map<String, DeviceRow> devices, long nowMillis) {
        this.person = person;
        this.outlook = outlook;
        today = person.dateOf(nowMillis);
        device = person.assignmentAt(nowMillis).map(Assignment::device).orElse(null);
        deviceRow = device == null ? null : devices.get(device);
        List<Outlook.Day> telling = new ArrayList<>();
        for (int ago = Outlook.STRIP_DAYS - 1; ago >= 0; ago--) {
            Outlook.Day day = dayOn(today.minusDays(ago));
            strip.add(day);
            if (day.outcome().isTelling()) {
                telling.add(0, day);
            }
        }
        Outlook.Day latest = device == null
                ? new Outlook.Day(Outcome.NO_DEVICE, "")
                : telling.isEmpty()
                                || (person.schedule().days().isEmpty()
                                        && telling.get(0).outcome().needsCall())
                        ? strip.get(strip.size() - 1)
                        : telling.get(0);
        status = latest.outcome();
        whyNot = latest.whyNot();
        daysWithoutResult = status.needsCall()
                ? (int) telling.stream()
                        .takeWhile(day -> day.outcome().needsCall())
                        .count()
                : 0;
    }

    public boolean hasChanged() {
        return outlook.comparisons().stream()
                .flatMap(one -> one.changes(today))
                .findAny()
                .isPresent();
    }

    public int daysWithoutResult() {
        return daysWithoutResult;
    }

    boolean needsCall() {
        return status.needsCall() || hasChanged();
    }

    boolean hasWearsInDoubt() {
        return !outlook.devicesInDoubt().isEmpty();
    }

    /** It has the label only for a reader who may know who it is. */
    public ObjectNode json(boolean labelled) {
        ObjectNode json = JsonNodeFactory.instance
                .objectNode()
                .put("person", person.code())
                .put("label", labelled ? person.label() : null)
                .put("zone", person.zone().getId())
                .put("schedule", person.schedule().label())
                .put("device", device)
                .put("status", status.label())
                .put("why_not", whyNot.isEmpty() ? null : whyNot)
                .put("days_without_result", daysWithoutResult)
                .put("needs_call", needsCall())
                .put("last_worn", outlook.lastWornMillis() == 0 ? null : outlook.lastWornMillis())
                .put("device_heard", deviceRow == null ? null : deviceRow.heardMillis())
                .put("device_complaint", recentComplaint());
        ArrayNode days = json.putArray("days");
        for (Outlook.Day day : strip) {
            ObjectNode entry = days.addObject();
            entry.put("date", today.minusDays(strip.size() - (long) days.size()).toString())
                    .put("outcome", day.outcome().label());
            if (!day.whyNot().isEmpty()) {
                entry.put("why_not", day.whyNot());
            }
        }
        ArrayNode changes = json.putArray("changes");
        ArrayNode sentences = json.putArray("sentences");
        for (Comparison comparison : outlook.comparisons()) {
            sentences
                    .addObject()
                    .put("changed", comparison.changes(today).findAny().isPresent())
                    .put("text", comparison.sentence(today));
            comparison
                    .changes(today)
                    .forEach(change -> changes.addObject()
                            .put("of", comparison.ofRests() ? "rest" : "wear")
                            .put("figure", change.figure().label())
                            .put(change.figure().inDb ? "shift_db" : "shift_hz", Math.rint(10 * change.shift()) / 10));
        }
        outlook.devicesInDoubt().forEach(json.putArray("wears_in_doubt")::add);
        return json;
    }

    /** One from before their last wear explains nothing. */
    private @Nullable String recentComplaint() {
        long sinceMillis = Math.max(
                outlook.lastWornMillis(),
                person.day(today.minusDays(daysWithoutResult + 1L)).from());
        return deviceRow != null && deviceRow.complainedMillis() > sinceMillis ? deviceRow.complaint() : null;
    }

    /** A wear is due only on a day for all of which they have the device. */
    private Outlook.Day dayOn(LocalDate date) {
        Outlook.Day worn = outlook.days().get(date.toEpochDay());
        if (worn != null) {
            return worn.outcome() == Outcome.BEGUN && date.isBefore(today)
                    ? new Outlook.Day(Outcome.FAILED, Outlook.NO_SUMMARY)
                    : worn;
        }
        Span day = person.day(date);
        Outcome outcome = Outcome.NO_DEVICE;
        for (Assignment assignment : person.assignments()) {
            if (assignment.span().covers(day) && person.schedule().isDue(date)) {
                outcome = date.equals(today) ? Outcome.DUE : Outcome.MISSED;
            } else if (assignment.span().overlaps(day)) {
                outcome = Outcome.FREE;
            }
        }
        return new Outlook.Day(outcome, "");
    }
}
