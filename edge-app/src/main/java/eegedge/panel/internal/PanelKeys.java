package eegedge.panel.internal;

import eegedge.config.CommonKeys;
import eegedge.config.Config;
import eegedge.config.Key;
import eegedge.error.InputException;
import eegedge.pi.internal.PanelPins;
import eegedge.pi.internal.PiPanelPins;
import eegedge.source.FrontEnds;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The settings of the panel. */
public final class PanelKeys {
    static final String NEVER = "never";
    static final String AFTER_RESULT = "after_result";

    public static final Key<Integer> BUTTON_PIN = pin("panel.button_pin", "a button to ground");
    public static final Key<Integer> LIGHT_PIN = pin("panel.light_pin", "a light");
    public static final Key<Integer> BUZZER_PIN = pin("panel.buzzer_pin", "a buzzer that makes its own tone");
    public static final Key<String> POWER_OFF = Key.choice(
            "panel.power_off",
            "long_press",
            List.of(NEVER, "long_press", AFTER_RESULT),
            "What switches the Pi off: never, a long_press of the button, or that and after_result, once a result is safe.");

    public static final List<Key<?>> KEYS = List.of(BUTTON_PIN, LIGHT_PIN, BUZZER_PIN, POWER_OFF);

    private static final List<Key<Integer>> PINS = List.of(BUTTON_PIN, LIGHT_PIN, BUZZER_PIN);

    private PanelKeys() {}

    public static boolean hasPins(Config config) {
        return PINS.stream().anyMatch(key -> config.get(key) != PanelPins.NONE);
    }

    /** Whether the panel has anything to do. */
    public static boolean isWanted(Config config) {
        return hasPins(config) || config.get(POWER_OFF).equals(AFTER_RESULT);
    }

    /** Refuses a pin that something else has. */
    public static void check(Config config) {
        Map<Integer, String> users = new HashMap<>(Map.of(0, "a HAT's memory", 1, "a HAT's memory"));
        FrontEnds.pinsUsed(config).forEach(pin -> users.put(pin, "the board " + config.get(CommonKeys.SOURCE)));
        for (Key<Integer> key : PINS) {
            int pin = config.get(key);
            String user = pin == PanelPins.NONE ? null : users.put(pin, key.name());
            if (user != null) {
                throw new InputException(key.name() + " is " + pin + ", but " + user + " uses BCM " + pin
                        + "; hw/panel.md names pins that are free");
            }
        }
    }

    /** Throws a DeviceException with the cause and the cure. */
    public static PanelPins open(Config config) {
        return hasPins(config)
                ? PiPanelPins.open(config.get(BUTTON_PIN), config.get(LIGHT_PIN), config.get(BUZZER_PIN))
                : PanelPins.ABSENT;
    }

    private static Key<Integer> pin(String name, String part) {
        return Key.integer(name, PanelPins.NONE, PanelPins.NONE, 27, "The BCM number of " + part + ". -1 means none.");
    }
}
