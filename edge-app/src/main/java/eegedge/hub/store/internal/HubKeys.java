package eegedge.hub.store.internal;

import eegedge.config.Config;
import eegedge.config.Key;
import java.time.Duration;
import java.util.List;

/** The settings of the command hub. */
public final class HubKeys {
    private static final double CENTURY_DAYS = 36_500;

    public static final Key<String> STORE = Key.text(
            "hub.store",
            "",
            "A SQLite file, or jdbc:postgresql://HOST/DATABASE?user=NAME. Empty means hub.db in the state directory.");
    public static final Key<String> DEVICE_BROKER = Key.text(
            "hub.device_broker",
            "",
            "The broker's address for devices, which hub enrol gives them. Empty means mqtt.broker.");
    public static final Key<String> SESSION =
            name("hub.session", "The name under which the broker keeps messages for the hub. Empty means the store's.");
    public static final Key<String> SHARE =
            name("hub.share", "The shared subscription of several hubs on one PostgreSQL. Empty means none.");
    public static final Key<Boolean> SHARE_GUARD = Key.flag(
            "hub.share_guard",
            true,
            "Catch what a broker drops when it forgets shared subscriptions at a restart, as Mosquitto does.");
    public static final Key<Double> KEEP_FRAMES_DAYS = days("frames", 7);
    public static final Key<Double> KEEP_RESTS_EXTRA_DAYS = Key.number(
            "hub.keep_rests_extra_days",
            0,
            0,
            CENTURY_DAYS,
            "For how many days longer it keeps the frames of guided rests.");
    public static final Key<Double> KEEP_FEATURES_DAYS = days("features", 90);
    public static final Key<Double> KEEP_EVENTS_DAYS = days("events", 0);
    public static final Key<Double> KEEP_SUMMARIES_DAYS = days("summaries", 0);
    public static final Key<Double> NOT_WORN_DAYS = Key.number(
            "hub.not_worn_days", 3, 0.01, CENTURY_DAYS, "After this many days without a wear, a device is in trouble.");

    public static final Key<Boolean> GUESTS = Key.flag(
            "hub.guests",
            false,
            "Lets anyone who reaches the page read it, even once there are logins. web.token overrides it.");

    public static final List<Key<?>> KEYS = List.of(
            STORE,
            DEVICE_BROKER,
            SESSION,
            SHARE,
            SHARE_GUARD,
            KEEP_FRAMES_DAYS,
            KEEP_RESTS_EXTRA_DAYS,
            KEEP_FEATURES_DAYS,
            KEEP_EVENTS_DAYS,
            KEEP_SUMMARIES_DAYS,
            NOT_WORN_DAYS,
            GUESTS);

    private HubKeys() {}

    public static long millis(Config config, Key<Double> days) {
        return Math.round(config.get(days) * Duration.ofDays(1).toMillis());
    }

    private static Key<Double> days(String what, double days) {
        return Key.number(
                "hub.keep_" + what + "_days",
                days,
                0,
                CENTURY_DAYS,
                "How many days the hub keeps " + what + ". 0 keeps them for good.");
    }

    private static Key<String> name(String key, String help) {
        return Key.text(key, "", help).checked(name -> {
            if (!name.matches("[A-Za-z0-9_.-]{0,64}")) {
                throw new IllegalArgumentException("up to 64 letters, digits, '-', '_' or '.'");
            }
            return name;
        });
    }
}
