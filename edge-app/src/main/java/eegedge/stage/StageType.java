package eegedge.stage;

import eegedge.config.Key;
import eegedge.stage.internal.PerChannel;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * A kind of stage. A chain is a list of these.
 *
 * @param name as typed after --stages; also the config section
 * @param ownKeys its parameters, each named "name.parameter"
 * @param factory gives stages of equal delay for all channels, and throws InputException for unusable settings
 * @param jointFactory gives the one object that the pipeline runs on all channels, and throws likewise
 */
public record StageType(
        String name,
        List<Key<?>> ownKeys,
        Function<StageContext, Stage> factory,
        Function<JointContext, JointStage> jointFactory,
        StageTraits traits) {
    /** A stage with one instance for each channel, which declares nothing. */
    public StageType(String name, List<Key<?>> ownKeys, Function<StageContext, Stage> factory) {
        this(name, ownKeys, factory, StageTraits.of(""));
    }

    /** A stage with one instance for each channel. */
    public StageType(String name, List<Key<?>> ownKeys, Function<StageContext, Stage> factory, StageTraits traits) {
        this(name, ownKeys, factory, context -> new PerChannel(context, factory), traits);
    }

    /** A stage with one instance for all channels. */
    public static StageType joint(
            String name, List<Key<?>> ownKeys, Function<JointContext, JointStage> factory, StageTraits traits) {
        return new StageType(name, ownKeys, context -> new SingleChannel(context, factory), factory, traits);
    }

    public Key<List<String>> channelsKey() {
        return Key.list(
                name + ".channels",
                List.of(),
                "The channels that it works on. Empty means all." + inherited("channels"));
    }

    public Key<Boolean> applyKey() {
        return Key.flag(
                name + ".apply",
                true,
                "false leaves the samples alone and only flags what it finds." + inherited("apply"));
    }

    public List<Key<?>> keys() {
        List<Key<?>> keys = new ArrayList<>(ownKeys);
        keys.add(channelsKey());
        keys.add(applyKey());
        return keys;
    }

    private String inherited(String key) {
        StageType older = traits.predecessor();
        return older == null ? "" : " Unless set, it follows " + older.name + "." + key + ".";
    }
}
