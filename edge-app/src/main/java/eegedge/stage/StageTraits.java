package eegedge.stage;

import eegedge.config.Config;
import eegedge.dsp.filter.Biquad;
import eegedge.frontend.ChannelKind;
import java.util.EnumSet;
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
    private Set<Cause> gives = Set.of();
    private @Nullable Cause needs;
    private int fewestChannels;
    private int mostChannels = Integer.MAX_VALUE;
    private double lowestRateHz;
    private boolean linear;
    private boolean heavy;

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

    /** It takes out artifacts of these causes, beside those whose flags it is {@linkplain #detecting detecting}. */
    public StageTraits giving(Cause... causes) {
        return with(traits -> traits.gives = Set.of(causes));
    }

    /** It builds on what the stages ahead took out for this cause, or else on an auxiliary channel that it reads. */
    public StageTraits needing(Cause cause) {
        return with(traits -> traits.needs = cause);
    }

    /** It can work on no fewer channels than these and on no more, counting the auxiliary ones that it reads. */
    public StageTraits needingChannels(int fewest, int most) {
        return with(traits -> {
            traits.fewestChannels = fewest;
            traits.mostChannels = most;
        });
    }

    public StageTraits needingRateHz(double lowest) {
        return with(traits -> traits.lowestRateHz = lowest);
    }

    /** It is linear, so the chain also puts through it what the stages ahead removed and left in. */
    public StageTraits linear() {
        return with(traits -> traits.linear = true);
    }

    /** It is about half of a chain's work, so where there are several threads, one begins with it. */
    public StageTraits heavy() {
        return with(traits -> traits.heavy = true);
    }

    /** In their natural order. */
    public Set<Cause> gives() {
        Set<Cause> causes = EnumSet.allOf(Cause.class);
        causes.removeIf(cause -> !gives.contains(cause) && (cause.flags() & detects) == 0);
        return causes;
    }

    public @Nullable Cause needs() {
        return needs;
    }

    public int fewestChannels() {
        return fewestChannels;
    }

    public int mostChannels() {
        return mostChannels;
    }

    public double lowestRateHz() {
        return lowestRateHz;
    }

    public boolean isLinear() {
        return linear;
    }

    public boolean isHeavy() {
        return heavy;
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
        copy.gives = gives;
        copy.needs = needs;
        copy.fewestChannels = fewestChannels;
        copy.mostChannels = mostChannels;
        copy.lowestRateHz = lowestRateHz;
        copy.linear = linear;
        copy.heavy = heavy;
        change.accept(copy);
        return copy;
    }
}
