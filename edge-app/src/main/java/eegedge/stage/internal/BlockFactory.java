package eegedge.stage.internal;

import eegedge.config.Key;
import eegedge.stage.JointContext;
import eegedge.stage.JointStage;
import eegedge.stage.StageTraits;
import eegedge.stage.StageType;
import java.util.List;
import java.util.function.Function;

/** The factory of a type whose stage works on the block itself. A caller outside a chain gets a {@link JointStage}. */
public record BlockFactory(Function<BlockContext, BlockStage> inChain, StageTraits traits)
        implements Function<JointContext, JointStage> {
    public static StageType type(
            String name, List<Key<?>> keys, Function<BlockContext, BlockStage> factory, StageTraits traits) {
        return StageType.joint(name, keys, new BlockFactory(factory, traits), traits);
    }

    @Override
    public JointStage apply(JointContext context) {
        boolean idle = Idleness.of(traits, context, true) != null;
        return new Standalone(idle ? null : inChain.apply(new BlockContext(context, true)), context);
    }
}
