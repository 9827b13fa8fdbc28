package eegedge.stage.internal.across;

import eegedge.config.Key;
import eegedge.error.InputException;
import eegedge.frontend.Channel;
import eegedge.frontend.Flags;
import eegedge.frontend.StreamFormat;
import eegedge.stage.Cause;
import eegedge.stage.JointContext;
import eegedge.stage.StageTraits;
import eegedge.stage.StageType;
import eegedge.stage.internal.BlockContext;
import eegedge.stage.internal.BlockFactory;
import eegedge.stage.internal.BlockStage;
import eegedge.stage.internal.ChainBlock;
import eegedge.stage.internal.ChannelNames;
import eegedge.stage.internal.Plane;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Subtracts another reference from each channel: the mean of the sound channels or of named ones, or its partner. It
 * does the same to every plane of the block, so a channel takes on the doubts of its reference.
 */
public final class ReferenceStage implements BlockStage {
    private static final Key<List<String>> TO = Key.list(
            "reference.to",
            List.of(),
            "The channels whose mean is the new reference, such as linked ears. Empty means all that are sound.");
    private static final Key<List<String>> PAIRS = Key.list(
            "reference.pairs",
            List.of(),
            "Bipolar pairs such as Fp1-C3, in place of reference.to. The first of each then holds the difference.");

    public static final StageType TYPE = BlockFactory.type(
            "reference",
            List.of(TO, PAIRS),
            ReferenceStage::new,
            StageTraits.of("Changes the reference, so the truth differs from its output by design."));

    /** One channel's blink or spike is no event of every channel that an average hands a share of it to. */
    private static final int OF_AN_AVERAGE = Flags.CORRECTED | Flags.STEADY;

    private static final int OF_A_NAMED_ONE = OF_AN_AVERAGE | Flags.BLINK | Flags.SPIKE;

    private final int[] channels;
    /** For each of them, the channels whose mean it loses. Those of an average are all the same array. */
    private final int[][] references;

    private final boolean average;
    private final double[] microvoltsPerCount;

    private final boolean applied;
    private final int[] values;
    private final int[] flags;
    private final int[] unmended;
    private @Nullable ChainBlock block;
    private Plane[] signals = {};

    private ReferenceStage(BlockContext blockContext) {
        JointContext context = blockContext.place();
        applied = blockContext.applied();
        values = new int[context.format().channelCount()];
        flags = new int[values.length];
        unmended = new int[values.length];
        StreamFormat format = context.format();
        List<String> to = context.config().get(TO);
        List<String> pairs = context.config().get(PAIRS);
        channels = context.channels().stream().mapToInt(Integer::intValue).toArray();
        microvoltsPerCount = format.channels().stream()
                .mapToDouble(Channel::microvoltsPerCount)
                .toArray();
        average = to.isEmpty() && pairs.isEmpty();
        if (!to.isEmpty() && !pairs.isEmpty()) {
            throw new InputException("reference.to and reference.pairs are both set; keep one");
        }
        if (average && channels.length < 2) {
            throw new InputException("an average reference needs two channels or more; leave the stage reference out");
        }
        references = new int[format.channelCount()][];
        Arrays.fill(
                references,
                average
                        ? channels
                        : to.stream()
                                .mapToInt(name -> ChannelNames.positionOf(name, TO, format))
                                .toArray());
        pairs.forEach(pair -> addPair(pair, format));
    }

    /** A name may hold a hyphen itself, so each is tried as the one between the two. */
    private void addPair(String pair, StreamFormat format) {
        for (int at = pair.indexOf('-'); at >= 0; at = pair.indexOf('-', at + 1)) {
            int first = format.indexOf(pair.substring(0, at).strip());
            int second = format.indexOf(pair.substring(at + 1).strip());
            if (first >= 0 && second >= 0 && first != second) {
                if (references[first].length > 0) {
                    throw new InputException("reference.pairs starts two pairs with "
                            + format.channel(first).name() + ", which can hold only one; turn one round");
                }
                references[first] = new int[] {second};
                return;
            }
        }
        throw new InputException(
                "reference.pairs holds \"" + pair + "\", but a pair is two of the channels joined by a hyphen: "
                        + String.join(", ", format.channelNames()));
    }

    @Override
    public int delaySamples() {
        return 0;
    }

    @Override
    public void attach(ChainBlock chainBlock, int heldSamples) {
        block = chainBlock;
        signals = Stream.concat(Stream.of(chainBlock.counts), chainBlock.signalsOf(EnumSet.allOf(Cause.class)).stream())
                .toArray(Plane[]::new);
    }

    @Override
    public void reset() {}

    @Override
    public void process(long firstSample, int count) {
        ChainBlock chain = Objects.requireNonNull(block);
        for (long sample = firstSample; sample < firstSample + count; sample++) {
            // A channel may be another's reference, so all are read before any is written.
            for (int channel = 0; channel < flags.length; channel++) {
                flags[channel] = chain.flags.get(channel, sample);
                unmended[channel] = chain.unmended.get(channel, sample);
            }
            for (int k = 0; applied && k < signals.length; k++) {
                subtract(signals[k], sample);
            }
            inheritFlags(chain, sample);
        }
    }

    private boolean counts(int reference) {
        return !average || (flags[reference] & Flags.BAD) == 0;
    }

    private void subtract(Plane plane, long sample) {
        int any = 0;
        for (int channel = 0; channel < values.length; channel++) {
            values[channel] = plane.get(channel, sample);
            any |= values[channel];
        }
        double referenceUv = 0;
        for (int i = 0; any != 0 && i < channels.length; i++) {
            int channel = channels[i];
            if (i == 0 || references[channel] != references[channels[i - 1]]) {
                referenceUv = meanUv(references[channel]);
            }
            plane.set(channel, sample, (int) Math.rint(values[channel] - referenceUv / microvoltsPerCount[channel]));
        }
    }

    private double meanUv(int[] others) {
        double sumUv = 0;
        int used = 0;
        for (int other : others) {
            if (counts(other)) {
                sumUv += values[other] * microvoltsPerCount[other];
                used++;
            }
        }
        return sumUv / Math.max(1, used);
    }

    /** What was wrong with the reference, or was mended in it, now holds for the channel. */
    private void inheritFlags(ChainBlock chain, long sample) {
        int inherited = 0;
        int left = 0;
        for (int i = 0; i < channels.length; i++) {
            int channel = channels[i];
            if (i == 0 || references[channel] != references[channels[i - 1]]) {
                int used = 0;
                int faults = 0;
                inherited = 0;
                left = 0;
                for (int other : references[channel]) {
                    faults |= flags[other] & Flags.BAD;
                    if (counts(other)) {
                        used++;
                        inherited |= flags[other] & (average ? OF_AN_AVERAGE : OF_A_NAMED_ONE);
                        left |= unmended[other];
                    }
                }
                inherited = (applied ? inherited : 0) | (average && used >= 2 ? 0 : faults);
            }
            chain.flags.set(channel, sample, flags[channel] | inherited);
            chain.unmended.set(channel, sample, unmended[channel] | (applied ? left : 0));
        }
    }
}
