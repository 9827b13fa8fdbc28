package eegedge.stage;

import eegedge.config.Key;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * A row of the stage table.
 *
 * @param name as typed after --stages; also the config section
 * @param ownKeys its parameters, each named "name.parameter"
 * @param factory gives stages of equal delay for all channels, and throws InputException for unusable settings
 */
public record StageType(String name, List<Key<?>> ownKeys, Function<StageContext, Stage> factory) {
    public Key<List<String>> channelsKey() {
        return Key.list(name + ".channels", List.of(), "The channels that it works on. Empty means all.");
    }

    public Key<Boolean> applyKey() {
        return Key.flag(name + ".apply", true, "false leaves the samples alone and only flags what it finds.");
    }

    public List<Key<?>> keys() {
        List<Key<?>> keys = new ArrayList<>(ownKeys);
        keys.add(channelsKey());
        keys.add(applyKey());
        return keys;
    }
}
