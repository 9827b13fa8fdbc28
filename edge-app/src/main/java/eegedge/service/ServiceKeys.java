package eegedge.service;

import eegedge.config.Key;
import java.util.List;

/** The settings of acquisition. */
public final class ServiceKeys {
    public static final Key<Double> SILENCE = Key.number(
            "acquisition.silence_s",
            2,
            0.2,
            20,
            "A front end that sends nothing for this long is reported as stalled and set up again.");
    public static final Key<Boolean> WAIT = Key.flag(
            "acquisition.wait_for_front_end",
            false,
            "true keeps trying a front end that is absent at the start, as stalled; false exits. The systemd unit sets true.");
    public static final Key<Integer> PRIORITY = Key.integer(
            "acquisition.realtime_priority",
            10,
            0,
            99,
            "The real-time priority of the thread that reads real hardware, where the system allows it. 0 asks for none.");

    public static final List<Key<?>> KEYS = List.of(SILENCE, WAIT, PRIORITY);

    private ServiceKeys() {}
}
