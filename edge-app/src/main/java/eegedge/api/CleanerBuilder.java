package eegedge.api;

import eegedge.config.Config;
import eegedge.config.Key;
import eegedge.config.Spelling;
import eegedge.error.InputException;
import eegedge.pipeline.PipelineKeys;
import eegedge.pipeline.StageTable;
import eegedge.stage.StageTraits;
import eegedge.stage.StageType;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** Chooses what a {@link Cleaner} does. Get one from {@link Cleaner#builder}. */
public final class CleanerBuilder {
    private final Map<String, StageType> ownStages = new LinkedHashMap<>();
    private final Map<String, Object> settings = new LinkedHashMap<>();
    private List<String> names = List.of();

    CleanerBuilder() {}

    /** Names the channels in order. Electrode names such as Fp1 and O2 let the stages and features use their places. */
    public CleanerBuilder names(String... channelNames) {
        names = List.of(channelNames);
        if (names.stream().map(CleanerBuilder::lower).distinct().count() < names.size()) {
            throw new InputException("the names " + names + " must all differ");
        }
        return this;
    }

    /** Replaces the default chain with these stages, as {@code --stages} does. No names means no stages. */
    public CleanerBuilder stages(String... stageNames) {
        return set(StageTable.STAGES.name(), List.of(stageNames));
    }

    /** Sets a key of the config file, such as {@code bandpass.low_hz}, to a number, a boolean, a text or a list. */
    public CleanerBuilder set(String key, Object value) {
        settings.put(lower(key), value);
        return this;
    }

    /**
     * Adds a stage of your own. It runs where {@link #stages} names it, or else after all the others.
     *
     * @param factory is asked for a new stage for each recording or stream
     */
    public CleanerBuilder add(String name, CustomStage.Factory factory) {
        return add(StageType.joint(
                name, List.of(), context -> new CustomStageAdapter(context, factory), StageTraits.of("")));
    }

    /** Adds a stage that is written as the built-in ones are, with its own keys, flags and traits. */
    public CleanerBuilder add(StageType type) {
        boolean builtIn =
                StageTable.TYPES.stream().anyMatch(other -> other.name().equalsIgnoreCase(type.name()));
        if (builtIn || ownStages.putIfAbsent(lower(type.name()), type) != null) {
            throw new InputException("there is already a stage called " + type.name() + "; choose another name");
        }
        return this;
    }

    /** Checks the stages and settings. What depends on the rate or the channels is checked when they are known. */
    public Cleaner build() {
        Config config = config();
        List<String> chosen = config.get(StageTable.STAGES);
        List<StageType> chain = new ArrayList<>();
        if (chosen.size() != 1 || !lower(chosen.get(0)).equals("none")) {
            chosen.forEach(name ->
                    chain.add(Objects.requireNonNullElseGet(ownStages.get(lower(name)), () -> StageTable.named(name))));
        }
        ownStages.values().stream()
                .filter(type -> !chain.contains(type))
                .toList()
                .forEach(chain::add);
        return new Cleaner(names, chain, config);
    }

    private Config config() {
        List<Key<?>> keys = new ArrayList<>(PipelineKeys.KEYS);
        keys.addAll(StageTable.keys());
        ownStages.values().forEach(type -> keys.addAll(type.keys()));
        Config config = Config.DEFAULTS;
        for (Map.Entry<String, Object> setting : settings.entrySet()) {
            String name = setting.getKey();
            Key<?> key = keys.stream()
                    .filter(known -> known.name().equalsIgnoreCase(name))
                    .findFirst()
                    .orElseThrow(() -> new InputException("the cleaner has no setting " + name + "; did you mean "
                            + Spelling.nearest(
                                    name, keys.stream().map(Key::name).toList()) + "?"));
            config = config.with(key, setting.getValue());
        }
        return config;
    }

    private static String lower(String text) {
        return text.strip().toLowerCase(Locale.ROOT);
    }
}
