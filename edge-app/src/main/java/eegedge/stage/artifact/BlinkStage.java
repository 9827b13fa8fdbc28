package eegedge.stage.artifact;

import eegedge.config.Key;
import eegedge.dsp.artifact.Kind;
import eegedge.dsp.artifact.TransientRemover;
import eegedge.dsp.filter.Biquad;
import eegedge.frontend.Flags;
import eegedge.stage.StageContext;
import eegedge.stage.StageType;
import eegedge.stage.filter.Bandpass;
import java.util.List;

/** Subtracts a fitted waveform for each blink and electrode pop, with the ringing that the band-pass gave it. */
public final class BlinkStage extends GatedStage {
    public static final StageType TYPE = new StageType("blink", List.of(), BlinkStage::new);

    /** The pipeline's list of stages, read by name because the pipeline imports this package. */
    private static final Key<List<String>> CHAIN = Key.list("stages", List.of(Bandpass.TYPE.name()), "");

    private final TransientRemover remover;

    private BlinkStage(StageContext context) {
        this(context, filtersAhead(context));
    }

    private BlinkStage(StageContext context, List<Biquad> filters) {
        super(
                context,
                context.samplesIn(TransientRemover.DELAY_SECONDS),
                TransientRemover.reachSamples(context.rateHz(), filters),
                TransientRemover.DRIFT_HZ);
        remover = new TransientRemover(context.rateHz(), filters, artifact, this::found);
    }

    private static List<Biquad> filtersAhead(StageContext context) {
        List<String> channels = context.config().get(Bandpass.TYPE.channelsKey());
        boolean filtered = context.config().get(CHAIN).stream()
                        .takeWhile(name -> !name.equalsIgnoreCase("blink"))
                        .anyMatch(Bandpass.TYPE.name()::equalsIgnoreCase)
                && context.config().get(Bandpass.TYPE.applyKey())
                && (channels.isEmpty()
                        || channels.stream().anyMatch(context.channel().name()::equalsIgnoreCase));
        return filtered ? Bandpass.design(context.config(), context.rateHz()) : List.of();
    }

    @Override
    void advance(long now) {
        int stride = remover.stride();
        if (now % stride == 0) {
            long from = Math.max(0, now - stride);
            remover.tick(input, now, oldestOpen(), usableSince(from), trustedSince(from));
        }
    }

    private void found(Kind kind, long from, long to) {
        mark(
                from,
                to,
                switch (kind) {
                    case BLINK -> Flags.BLINK | Flags.CORRECTED;
                    case POP -> Flags.SPIKE | Flags.CORRECTED;
                    case SPIKE -> Flags.SPIKE;
                    case MOVEMENT -> Flags.MOVEMENT;
                });
        if (kind == Kind.BLINK) {
            // Blinks are counted by their flag's edges, so those of a train must not touch.
            unmark(from - 1, Flags.BLINK);
            unmark(to, Flags.BLINK);
        }
    }

    @Override
    void restart() {
        remover.restart();
    }
}
