package eegedge.stage.internal.across;

import eegedge.dsp.artifact.Trace;
import eegedge.frontend.StreamFormat;
import eegedge.stage.Cause;
import eegedge.stage.JointContext;
import eegedge.stage.internal.BlockContext;
import eegedge.stage.internal.BlockStage;
import eegedge.stage.internal.ChainBlock;
import eegedge.stage.internal.Lane;
import java.util.Arrays;
import java.util.stream.Stream;

/** What the stages across channels share: their lanes, their members, and a beat on which they work. */
public abstract class AcrossStage implements BlockStage, Panel.Listener {
    /** The work grows with the square of the channels, and the evidence that a model of them needs grows too. */
    public static final int MOST_CHANNELS = 32;

    /** A fault whose flag flickers keeps its channel out this long, even of a stage that delays nothing. */
    private static final double SHORTEST_HOLD_SECONDS = 0.3;

    /**
     * A stage's times in samples.
     *
     * @param hop between two calls of {@link #work}
     * @param kept how far back it reads the input
     * @param ahead how far beyond the newest sample it writes
     */
    public record Timing(int delay, int hop, int kept, int ahead) {}

    public final Panel panel;
    public final Timing timing;
    public final double rateHz;
    protected final StreamFormat format;

    private final double[] fades;
    private long firstOfRun;
    private long now = -1;
    private boolean resting;

    protected AcrossStage(BlockContext blockContext, Cause cause, Timing timing) {
        JointContext context = blockContext.place();
        format = context.format();
        this.timing = timing;
        rateHz = format.rateHz();
        fades = new double[2 * timing.hop()];
        Arrays.setAll(fades, offset -> 1 - Math.abs(offset + 0.5 - timing.hop()) / timing.hop());
        Lane[] lanes = Stream.concat(context.channels().stream(), context.auxiliaries().stream())
                .map(channel -> new Lane(
                        blockContext,
                        channel,
                        cause,
                        timing.kept() + timing.hop(),
                        timing.delay() + timing.hop() + timing.ahead()))
                .toArray(Lane[]::new);
        int holdSamples = Math.max(2 * timing.delay(), format.samplesIn(SHORTEST_HOLD_SECONDS));
        @SuppressWarnings("ConstructorLeaksThis") // The panel calls back only once samples come.
        Panel made = new Panel(lanes, context.channels().size(), holdSamples, rateHz, this);
        panel = made;
    }

    /** Sees samples, within one hop, that have just joined the lanes from this index on. */
    protected void samples(long index, int count) {}

    /** Called after every hop of samples, unless the panel is paused or {@linkplain Stillness still}. */
    protected abstract void work(long index);

    /** Drops what belongs to the signal so far, but not what was learned from it. */
    protected abstract void restart();

    @Override
    public final int delaySamples() {
        return timing.delay();
    }

    @Override
    public void attach(ChainBlock block, int heldSamples) {
        for (Lane lane : panel.lanes) {
            lane.attach(block);
        }
    }

    @Override
    public final void reset() {
        now = -1;
        resting = false;
        for (Lane lane : panel.lanes) {
            lane.reset();
        }
        panel.reset();
        restart();
    }

    @Override
    public final void process(long firstSample, int count) {
        firstOfRun = firstSample - (now + 1);
        for (int done = 0, part; done < count; done += part) {
            long first = now + 1;
            part = (int) Math.min(count - done, timing.hop() - first % timing.hop());
            for (int row = 0; row < panel.size; row++) {
                panel.take(row, firstSample + done, part, first);
            }
            now += part;
            if (!resting) {
                samples(first, part);
            }
            // The work of a hop reaches only the sample that leaves with its last, wherever the blocks are cut.
            boolean ends = (now + 1) % timing.hop() == 0;
            give(first, ends ? part - 1 : part);
            if (ends) {
                endHop();
                give(now, 1);
            }
        }
    }

    private void endHop() {
        panel.listen(now, timing.hop());
        panel.review(now);
        if (!resting && !panel.isPaused()) {
            work(now);
        }
        if (resting && !panel.isStill(now)) {
            restart();
        }
        resting = panel.isStill(now);
    }

    private void give(long newest, int count) {
        for (int row = 0; row < panel.own; row++) {
            panel.lanes[row].give(newest - timing.delay(), count);
        }
    }

    /** The stream's index of a sample of this run. */
    protected final long sampleAt(long index) {
        return firstOfRun + index;
    }

    /** The weight of a sample within a span of two hops. Those of successive spans add up to 1. */
    public final double fade(int offset) {
        return fades[offset];
    }

    public static Trace[] traces(int count, int samples) {
        return Stream.generate(() -> new Trace(samples)).limit(count).toArray(Trace[]::new);
    }
}
