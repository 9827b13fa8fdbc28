package eegedge.stage.artifact;

import eegedge.dsp.artifact.DriftBlocker;
import eegedge.dsp.artifact.Kind;
import eegedge.dsp.artifact.Trace;
import eegedge.dsp.artifact.TransientRemover;
import eegedge.dsp.filter.Biquad;
import eegedge.frontend.Flags;
import eegedge.stage.StageContext;
import eegedge.stage.StageTraits;
import eegedge.stage.StageType;
import eegedge.stage.filter.Bandpass;
import java.util.List;

/** Subtracts a fitted waveform for each blink and electrode pop, with the ringing that the band-pass gave it. */
public final class BlinkStage extends GatedStage {
    public static final StageType TYPE = new StageType(
            "blink",
            List.of(),
            BlinkStage::new,
            StageTraits.of("Subtracts a fitted waveform for each blink and electrode pop.")
                    .detecting(Flags.BLINK | Flags.SPIKE));

    /** The input in microvolts, less its drift. */
    private final Trace input;
    /** What to subtract, in microvolts. */
    private final Trace artifact;

    private final double microvoltsPerCount;
    private final DriftBlocker driftBlocker;
    private final TransientRemover remover;

    private BlinkStage(StageContext context) {
        this(context, filtersAhead(context));
    }

    private BlinkStage(StageContext context, List<Biquad> filters) {
        super(
                context.samplesIn(TransientRemover.DELAY_SECONDS),
                TransientRemover.reachSamples(context.rateHz(), filters));
        int reachSamples = TransientRemover.reachSamples(context.rateHz(), filters);
        input = new Trace(reachSamples);
        artifact = new Trace(delaySamples() + reachSamples);
        microvoltsPerCount = context.channel().microvoltsPerCount();
        driftBlocker = new DriftBlocker(TransientRemover.DRIFT_HZ, context.rateHz());
        artifactEnd = Long.MAX_VALUE;
        remover = new TransientRemover(context.rateHz(), filters, artifact, this::found);
    }

    /** Outside a chain, the input is taken to have passed the configured band-pass. */
    private static List<Biquad> filtersAhead(StageContext context) {
        List<Biquad> known = context.filtersAhead();
        return known != null ? known : Bandpass.design(context.config(), context.rateHz());
    }

    @Override
    void advance(long now, int count, boolean jumped) {
        if (jumped) {
            driftBlocker.restart();
        }
        input.set(now, driftBlocker.next(count * microvoltsPerCount));
        int stride = remover.stride();
        if (now % stride == 0) {
            long from = Math.max(0, now - stride);
            remover.tick(input, now, oldestOpen(), usableSince(from), trustedSince(from));
        }
    }

    @Override
    long release(long index, int count) {
        double microvolts = artifact.get(index);
        if (microvolts == 0) {
            return count;
        }
        artifact.set(index, 0);
        return (long) Math.rint(count - microvolts / microvoltsPerCount);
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
        driftBlocker.restart();
        input.clear();
        artifact.clear();
        remover.restart();
    }
}
