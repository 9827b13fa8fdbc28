package eegedge.hub.page.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import eegedge.config.Config;
import eegedge.hub.messages.internal.Incoming;
import eegedge.hub.store.internal.DeviceRow;
import eegedge.hub.store.internal.HubKeys;
import eegedge.hub.store.internal.Person;
import eegedge.hub.store.internal.StoreSession;
import java.util.Comparator;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;

/** How one device stands at a moment. */
public final class Standing {
    static final Comparator<Standing> TROUBLED_FIRST = Comparator.<Standing>comparingInt(one ->
                    one.troubles.stream().mapToInt(Trouble::ordinal).min().orElse(Integer.MAX_VALUE))
            .thenComparing(one -> one.retired)
            .thenComparing(one -> one.device);

    private static final int HEALTH_REPORTS_MISSED = 3;
    private static final long SHORTEST_SILENCE_MILLIS = 120_000;
    private static final double SHORTEST_BACKLOG_SECONDS = 60;

    /** A loss is seldom made up, so it is a trouble for only so long. */
    private static final long MISSING_MILLIS = 3 * 86_400_000L;

    final String device;
    final boolean retired;
    final SortedSet<Trouble> troubles = new TreeSet<>();
    final long heardMillis;
    /** NaN if not known, like the backlog. */
    final double lastWornMillis;

    final double backlogSeconds;
    final long missingMessages;
    private final ObjectNode json = JsonNodeFactory.instance.objectNode();

    /** As it stands now. */
    public static Standing of(StoreSession store, DeviceRow device, Config config) {
        long nowMillis = System.currentTimeMillis();
        Duty duty = Duty.all(store, nowMillis).getOrDefault(device.name(), Duty.UNKNOWN);
        return new Standing(new Facts(device, store.of(device)), duty, config, nowMillis);
    }

    public Standing(Facts facts, Duty duty, Config config, long nowMillis) {
        device = facts.row.name();
        retired = duty.retired();
        heardMillis = facts.heardMillis;
        String state = facts.row.status().path("state").asText("unknown");
        double silenceMillis = Math.max(SHORTEST_SILENCE_MILLIS, HEALTH_REPORTS_MISSED * 1000 * facts.healthSeconds);
        // A broker that restarts forgets to say that a device has gone.
        if (!state.equals("stopped") && (double) (nowMillis - heardMillis) > silenceMillis) {
            state = "offline";
        }
        boolean present = !state.equals("offline") && !state.equals("stopped");
        boolean acquiring = present && !state.equals("stalled");
        JsonNode worn = acquiring ? facts.worn : MissingNode.getInstance();
        List<String> loose = acquiring && worn.asBoolean(true) ? facts.looseChannels : List.of();
        lastWornMillis = worn.asBoolean() ? (double) heardMillis : facts.lastWornMillis;
        backlogSeconds = present ? facts.backlogSeconds : Double.NaN;
        missingMessages = facts.missing;
        // A device of the first release does not say whether it is worn.
        double unwornSince = Double.isNaN(lastWornMillis) && !facts.worn.isMissingNode()
                ? (double) facts.row.firstHeardMillis()
                : lastWornMillis;

        boolean mayBeOff = duty.mayBeOff(facts.offBetweenWears);
        note(Trouble.OFFLINE, state.equals("offline") && !mayBeOff);
        note(Trouble.STALLED, state.equals("stalled"));
        note(Trouble.LOOSE_ELECTRODE, !loose.isEmpty());
        note(Trouble.BACKLOG, backlogSeconds > SHORTEST_BACKLOG_SECONDS);
        note(Trouble.MISSING, facts.missingNotedMillis > nowMillis - MISSING_MILLIS);
        note(
                Trouble.NOT_WORN,
                (double) nowMillis - Math.max(unwornSince, (double) duty.sinceMillis())
                        > duty.unwornMillis(HubKeys.millis(config, HubKeys.NOT_WORN_DAYS)));

        json.put("device", device)
                .put("state", state)
                .put("detail", facts.row.status().path("detail").asText(""));
        troubles.stream().map(Trouble::label).forEach(json.putArray("troubles")::add);
        loose.forEach(json.putArray("loose_channels")::add);
        json.put("worn", worn.isBoolean() ? worn.booleanValue() : null).put("last_heard", heardMillis);
        json.put("last_worn", Double.isNaN(lastWornMillis) ? null : (long) lastWornMillis);
        json.set("backlog_s", Numbers.node(backlogSeconds));
        json.put("live", facts.live).put("generated", facts.generated);
        Person person = duty.person();
        json.put("person", person == null ? null : person.code())
                .put("retired", retired)
                .put("may_be_off", mayBeOff);
        json.put("version", facts.version).put("complaint", facts.row.complaint());
        json.put("complained_at", facts.row.complaint() == null ? null : facts.row.complainedMillis());
        ObjectNode messages = json.putObject("messages");
        Incoming.NUMBERED.forEach(topic -> messages.put(topic.label, facts.received.get(topic)));
        messages.put("missing", missingMessages);
        json.putRawValue("last_summary", new RawValue(String.valueOf(facts.lastSummary)));
    }

    public ObjectNode json() {
        return json;
    }

    private void note(Trouble trouble, boolean holds) {
        if (holds && !retired) {
            troubles.add(trouble);
        }
    }
}
