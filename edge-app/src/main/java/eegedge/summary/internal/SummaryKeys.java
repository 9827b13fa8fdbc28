package eegedge.summary.internal;

import eegedge.config.Key;
import java.util.List;

/** The settings of summaries and of the guided rest. */
public final class SummaryKeys {
    public static final Key<Integer> INTERVAL_S = Key.integer(
            "summary.interval_s",
            1800,
            30,
            86_400,
            "A longer wear gets a summary after each so many seconds. demo takes 60.");
    public static final Key<Integer> EYES_OPEN_S =
            Key.integer("rest.eyes_open_s", 60, 15, 1800, "How long a guided rest asks for open eyes.");
    public static final Key<Integer> EYES_CLOSED_S =
            Key.integer("rest.eyes_closed_s", 120, 15, 1800, "How long it then asks for closed eyes.");
    public static final Key<Integer> WAIT_S = Key.integer(
            "rest.wait_s",
            60,
            5,
            1800,
            "How long it waits for every electrode to be good, before it starts with those that are.");

    public static final Key<Boolean> AUTO =
            Key.flag("rest.auto", false, "Putting the headset on starts one guided rest.");

    public static final List<Key<?>> KEYS = List.of(INTERVAL_S, AUTO, EYES_OPEN_S, EYES_CLOSED_S, WAIT_S);

    private SummaryKeys() {}
}
