package eegedge.pipeline;

import eegedge.frontend.SampleBlock;
import eegedge.frontend.StreamFormat;
import eegedge.pipeline.internal.Crew;
import eegedge.stage.Cause;
import eegedge.stage.internal.BlockStage;
import eegedge.stage.internal.ChainBlock;
import eegedge.stage.internal.gait.StepWatch;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The stages that have work to do, in order, and the one block that they share. */
final class Chain {
    final ChainBlock block;
    final int delaySamples;

    private final List<Place> places = new ArrayList<>();
    private final int channels;
    private final @Nullable Crew crew;

    private record Place(BlockStage stage, boolean beginsThread) {}

    /** The block keeps a sample for {@code keptSamples} after it has left the last stage. */
    Chain(List<Step> steps, StreamFormat format, int keptSamples, @Nullable Crew crew) {
        this.crew = crew;
        channels = format.channelCount();
        int afterTheHeart = 0;
        for (Step step : steps) {
            add(step);
            afterTheHeart = step.type.traits().gives().contains(Cause.HEART) ? places.size() : afterTheHeart;
        }
        // The verdicts need to know of a gait in any chain. The heart's own waves would pass for one.
        if (places.stream().noneMatch(place -> place.stage.findsSteps())) {
            places.add(afterTheHeart, new Place(new StepWatch(format), false));
        }
        delaySamples =
                places.stream().mapToInt(place -> place.stage.delaySamples()).sum();
        int threads = crew == null
                ? 0
                : 1 + (int) places.stream().filter(Place::beginsThread).count();
        int underWay = (1 + threads * Crew.MOST_WAITING) * SampleBlock.CAPACITY;
        // The end of a run is padded by a stage's delay, so that counts twice.
        block = new ChainBlock(channels, keptSamples + 2 * delaySamples + underWay, Step.causesOf(steps));
    }

    /** Links the stages up, from the last to the first, and gives their head. */
    BlockSink leadingTo(BlockSink next) {
        RangeSink sink = onOwnThread(exit(next));
        int heldSamples = 0;
        for (int i = places.size() - 1; i >= 0; i--) {
            Place place = places.get(i);
            heldSamples += place.stage.delaySamples();
            place.stage.attach(block, heldSamples);
            sink = new ChainLink(place.stage, block, channels, sink);
            sink = place.beginsThread ? onOwnThread(sink) : sink;
        }
        return entry(sink);
    }

    private void add(Step step) {
        BlockStage stage = step.build();
        int[][] latestRemoval = step.latestRemoval();
        if (latestRemoval != null && !places.isEmpty()) {
            Place ahead = places.remove(places.size() - 1);
            places.add(new Place(new LatestRemoval(ahead.stage, latestRemoval), ahead.beginsThread));
        }
        places.add(new Place(stage, step.type.traits().isHeavy() && latestRemoval == null));
    }

    private RangeSink onOwnThread(RangeSink sink) {
        return crew == null ? sink : new HandOver(crew.hireFirst(), sink);
    }

    private BlockSink entry(RangeSink first) {
        return new BlockSink() {
            @Override
            public void accept(SampleBlock samples) {
                block.admit(samples, 0, samples.length);
                first.accept(samples.firstSample, samples.length);
            }

            @Override
            public void flush() {
                first.flush();
                // The next run may start anywhere in the ring.
                if (crew != null) {
                    crew.finish();
                }
            }
        };
    }

    private RangeSink exit(BlockSink next) {
        SampleBlock samples = new SampleBlock(channels);
        return new RangeSink() {
            @Override
            public void accept(long firstSample, int count) {
                block.read(firstSample, count, samples);
                next.accept(samples);
            }

            @Override
            public void flush() {
                next.flush();
            }
        };
    }
}
