package eegedge.stage;

import eegedge.config.Config;
import eegedge.dsp.filter.Biquad;
import eegedge.frontend.ChannelKind;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What the other stages, the features and the reports need to know of a stage. Start from {@link #of}, and add what
 * applies. A stage with {@code apply = false} keeps every band and applies no filter, whatever it declares.
 */
public final class StageTraits {
    private String description = "";
    private Function<Config, PassBand> passBand = config -> PassBand.ALL;
    private BiFunction<Config, Double, List<Biquad>> filters = (config, rateHz) -> List.of();
    private int detects;
    private Set<ChannelKind> auxiliaries = Set.of();
    private boolean needsUnfilteredInput;
    private boolean coversAuxiliaries;
    private @Nullable StageType predecessor;

    private StageTraits() {}

    /** A stage that declares nothing but a sentence or two on what it does. */
    public static StageTraits of(String description) {
        return new StageTraits().with(traits -> traits.description = description);
    }

    /** It takes out what lies beyond this band, so the features there are null. */
    public StageTraits keeping(Function<Config, PassBand> band) {
        return with(traits -> traits.passBand = band);
    }

    /** It applies these sections, for a config and a rate in Hz. They shape the artifacts that later stages meet. */
    public StageTraits filtering(BiFunction<Config, Double, List<Biquad>> sections) {
        return with(traits -> traits.filters = sections);
    }

    /** It sets these Flags wherever it finds their cause, so that their absence means something. */
    public StageTraits detecting(int flags) {
        return with(traits -> traits.detects = flags);
    }

    /** It uses channels of these kinds as references, where the stream has any. */
    public StageTraits reading(ChannelKind... kinds) {
        return with(traits -> traits.auxiliaries = Set.of(kinds));
    }

    /** It belongs ahead of the notch and the band-pass. */
    public StageTraits needingUnfilteredInput() {
        return with(traits -> traits.needsUnfilteredInput = true);
    }

    /** It also works on auxiliary channels, which other stages leave alone unless their setting names them. */
    public StageTraits coveringAuxiliaries() {
        return with(traits -> traits.coversAuxiliaries = true);
    }

    /**
     * It has taken over work from another stage in the default chain. While that one is not in the chain, its
     * {@code apply} and {@code channels} are this one's defaults, so that an older config keeps its meaning.
     */
    public StageTraits succeeding(StageType older) {
        return with(traits -> traits.predecessor = older);
    }

    public boolean coversAuxiliaries() {
        return coversAuxiliaries;
    }

    public @Nullable StageType predecessor() {
        return predecessor;
    }

    public String description() {
        return description;
    }

    public PassBand passBand(Config config) {
        return passBand.apply(config);
    }

    public List<Biquad> filters(Config config, double rateHz) {
        return filters.apply(config, rateHz);
    }

    public int detects() {
        return detects;
    }

    public Set<ChannelKind> auxiliaries() {
        return auxiliaries;
    }

    public boolean needsUnfilteredInput() {
        return needsUnfilteredInput;
    }

    private StageTraits with(Consumer<StageTraits> change) {
        StageTraits copy = new StageTraits();
        copy.description = description;
        copy.passBand = passBand;
        copy.filters = filters;
        copy.detects = detects;
        copy.auxiliaries = auxiliaries;
        copy.needsUnfilteredInput = needsUnfilteredInput;
        copy.coversAuxiliaries = coversAuxiliaries;
        copy.predecessor = predecessor;
        change.accept(copy);
        return copy;
    }
}
