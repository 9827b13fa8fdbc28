package eegedge.config;

import eegedge.error.InputException;
import java.util.HashMap;
import java.util.Map;

/** Immutable settings. A key that was not set has its default. */
public final class Config {
    public static final Config DEFAULTS = new Config(Map.of());

    private final Map<String, Object> values;

    private Config(Map<String, Object> values) {
        this.values = values;
    }

    public <T> T get(Key<T> key) {
        Object value = values.get(key.name());
        return value == null ? key.defaultValue() : key.parser().apply(value);
    }

    public boolean isSet(Key<?> key) {
        return values.containsKey(key.name());
    }

    /** A copy with one more value, given as its own type or as text. */
    public Config with(Key<?> key, Object value) {
        return with(key, value, "");
    }

    /** A copy in which the key has this value unless it was set. */
    public Config withDefault(Key<?> key, Object value) {
        return isSet(key) ? this : with(key, value);
    }

    Config with(Key<?> key, Object value, String place) {
        try {
            var unused = key.parser().apply(value);
        } catch (IllegalArgumentException e) {
            throw new InputException(
                    place + key.name() + " is " + Toml.value(value) + ", but must be " + e.getMessage(), e);
        }
        Map<String, Object> changed = new HashMap<>(values);
        changed.put(key.name(), value);
        return new Config(changed);
    }
}
