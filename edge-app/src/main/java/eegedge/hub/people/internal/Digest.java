package eegedge.hub.people.internal;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import eegedge.message.Json;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Predicate;

/** The morning list in brief. It leaves the hub, so it holds codes, and no label, reason or figure. */
public final class Digest {
    private record Group(String name, String title, Predicate<Morning> holds) {}

    private static final List<Group> GROUPS = List.of(
            new Group("failed", "The wear did not work", one -> one.status == Outcome.FAILED),
            new Group("missed", "No wear has come", one -> one.status == Outcome.MISSED),
            new Group("changed", "The last week differs from the weeks before", Morning::hasChanged),
            new Group(
                    "unsure",
                    "The date of a wear is unsure",
                    one -> one.status == Outcome.UNSURE || one.hasWearsInDoubt()),
            new Group("done", "The wear was done", one -> one.status == Outcome.DONE));

    private final LocalDate date;
    private final List<Morning> people;
    private final boolean receiving;

    Digest(LocalDate date, List<Morning> people, boolean receiving) {
        this.date = date;
        this.people = people;
        this.receiving = receiving;
    }

    String subject() {
        return "eeg-edge " + date + ": "
                + (!receiving
                        ? "the hub is not receiving"
                        : people.stream().anyMatch(Morning::needsCall)
                                ? "someone needs a call"
                                : "nobody needs a call");
    }

    public String text() {
        StringBuilder text = new StringBuilder(subject()).append("\n\n");
        if (!receiving) {
            text.append("Wears that seem to be missing may still be waiting at the broker.\n\n");
        }
        for (Group group : GROUPS) {
            if (!codes(group).isEmpty()) {
                text.append(group.title)
                        .append(": ")
                        .append(String.join(", ", codes(group)))
                        .append('\n');
            }
        }
        return text.append("\nThe hub's page has the details. This is no diagnosis.\n")
                .toString();
    }

    String json() {
        ObjectNode json = JsonNodeFactory.instance
                .objectNode()
                .put("v", Json.MESSAGE_VERSION)
                .put("date", date.toString())
                .put("text", text())
                .put("hub_receiving", receiving);
        GROUPS.forEach(group -> codes(group).forEach(json.putArray(group.name)::add));
        return json.toString();
    }

    private List<String> codes(Group group) {
        return people.stream().filter(group.holds).map(one -> one.person.code()).toList();
    }
}
