package eegedge.stage.internal.gait;

import eegedge.dsp.artifact.Timing;
import eegedge.dsp.artifact.Trace;
import eegedge.frontend.Flags;
import eegedge.stage.Cause;
import eegedge.stage.StageTraits;
import eegedge.stage.StageType;
import eegedge.stage.artifact.BlinkStage;
import eegedge.stage.internal.BlockContext;
import eegedge.stage.internal.BlockFactory;
import eegedge.stage.internal.ChainBlock;
import eegedge.stage.internal.Lane;
import eegedge.stage.internal.across.AcrossStage;
import java.util.Arrays;
import java.util.List;

/**
 * Takes out the swing of walking. The model is a waveform of its own in each channel that repeats with every step,
 * added to EEG that knows nothing of the steps. It predicts that waveform from the steps so far, and so delays nothing.
 */
public final class GaitStage extends AcrossStage {
    public static final StageType TYPE = BlockFactory.type(
            "gait",
            List.of(),
            GaitStage::new,
            StageTraits.of(
                            "Follows the steps of someone who walks across the channels, and subtracts their running mean.")
                    .detecting(Flags.RHYTHMIC_MOVEMENT)
                    .needingChannels(2, MOST_CHANNELS)
                    .needingRateHz(GaitStage.LOWEST_RATE_HZ)
                    .succeeding(BlinkStage.TYPE));

    private static final double LOWEST_RATE_HZ = 64;
    private static final double HOP_SECONDS = 0.04;

    /** If the finder hears steps that have not been followed for about this long, it is another gait. */
    private static final double FOLLOWED_SECONDS = 3;

    /** The share of what is taken out that counts as doubt, since no step is quite like the mean. */
    private static final double DOUBT = 0.35;

    private final StepWatch watch;
    private final StepFit finder;
    private final StepTracker tracker;
    private final MeanStep step;
    private final double hopSeconds;

    /** By row, the means over the present hop. */
    private final double[] signalUv;

    private final double[] stepUv;

    private boolean tracking;
    private double followed;
    private long lastHeard;
    private long inspections;

    private GaitStage(BlockContext context) {
        super(
                context,
                Cause.GAIT,
                new Timing(
                        0,
                        context.place().format().samplesIn(HOP_SECONDS),
                        context.place().format().samplesIn(1),
                        0));
        hopSeconds = timing.hop() / rateHz;
        watch = new StepWatch(format);
        finder = new StepFit(panel, watch, 1 / hopSeconds);
        tracker = new StepTracker(panel, rateHz, hopSeconds);
        step = new MeanStep(panel.size);
        signalUv = new double[panel.size];
        stepUv = new double[panel.size];
    }

    @Override
    public void attach(ChainBlock block, int heldSamples) {
        super.attach(block, heldSamples);
        watch.attach(block, heldSamples);
    }

    @Override
    public boolean findsSteps() {
        return true;
    }

    @Override
    protected void samples(long index, int count) {
        watch.process(sampleAt(index), count);
        if (panel.isPaused()) {
            stop();
        }
        for (long at = index; tracking && at < index + count; at++) {
            tracker.advance();
            step.turnTo(tracker.phase);
            double gain = tracker.gain();
            for (int row = 0; row < panel.size; row++) {
                if (panel.isMember(row)) {
                    subtract(row, at, gain);
                }
            }
        }
    }

    private void subtract(int row, long at, double gain) {
        Lane lane = panel.lanes[row];
        double meanUv = step.uv(row);
        stepUv[row] += meanUv / timing.hop();
        double takenUv = gain * meanUv;
        if (takenUv != 0) {
            step.compare(row, lane.inputUv.get(at) - meanUv);
            lane.subtract(at, takenUv, DOUBT * takenUv, Flags.RHYTHMIC_MOVEMENT);
        }
    }

    @Override
    protected void work(long index) {
        for (int row = 0; row < panel.size; row++) {
            double sumUv = 0;
            Trace input = panel.lanes[row].inputUv;
            for (int i = 0; i < timing.hop(); i++) {
                sumUv += input.get(index - i);
            }
            signalUv[row] = panel.isMember(row) ? sumUv / timing.hop() : 0;
        }
        finder.take(signalUv);
        boolean heard = inspections != watch.inspections() && finder.hearsSteps();
        inspections = watch.inspections();
        lastHeard = heard ? index : lastHeard;
        tracking &= index - lastHeard < StepWatch.AGAIN_SECONDS * rateHz && panel.members() > 1;
        if (tracking) {
            follow();
        }
        if (heard && (!tracking || followed < 0.5) && finder.fit(tracker.brain)) {
            step.start(finder.cosinesUv, finder.sinesUv);
            tracker.start(finder.paceHz());
            tracking = true;
            followed = 1;
        }
        Arrays.fill(stepUv, 0);
    }

    private void follow() {
        tracker.follow(signalUv, stepUv, step);
        step.learn(timing.hop(), tracker.presence() * hopSeconds);
        followed += hopSeconds / FOLLOWED_SECONDS * (tracker.presence() - followed);
    }

    @Override
    protected void restart() {
        watch.reset();
        stop();
    }

    @Override
    public void left(int row) {
        finder.drop(row);
        tracker.drop(row);
        step.drop(row);
        stepUv[row] = 0;
    }

    @Override
    public void joined() {
        stop();
    }

    private void stop() {
        tracking = false;
        finder.restart();
    }
}
