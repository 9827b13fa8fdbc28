package eegedge.stage.internal.across;

import eegedge.config.Key;
import eegedge.error.InputException;
import eegedge.frontend.Channel;
import eegedge.frontend.Flags;
import eegedge.frontend.SampleBlock;
import eegedge.frontend.StreamFormat;
import eegedge.stage.JointContext;
import eegedge.stage.JointStage;
import eegedge.stage.StageTraits;
import eegedge.stage.StageType;
import eegedge.stage.internal.ChannelNames;
import java.util.Arrays;
import java.util.List;

/** Subtracts another reference from each channel: the mean of the sound channels or of named ones, or its partner. */
public final class ReferenceStage implements JointStage {
    private static final Key<List<String>> TO = Key.list(
            "reference.to",
            List.of(),
            "The channels whose mean is the new reference, such as linked ears. Empty means all that are sound.");
    private static final Key<List<String>> PAIRS = Key.list(
            "reference.pairs",
            List.of(),
            "Bipolar pairs such as Fp1-C3, in place of reference.to. The first of each then holds the difference.");

    public static final StageType TYPE = StageType.joint(
            "reference",
            List.of(TO, PAIRS),
            ReferenceStage::new,
            StageTraits.of("Changes the reference, so the truth differs from its output by design."));

    private final int[] channels;
    /** For each of them, the channels whose mean it loses. Those of an average are all the same array. */
    private final int[][] references;

    private final boolean average;
    private final double[] microvoltsPerCount;

    private ReferenceStage(JointContext context) {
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
    public void reset() {}

    @Override
    public void process(SampleBlock in, SampleBlock out) {
        for (int i = 0; i < in.length; i++) {
            int[] worked = null;
            double referenceUv = 0;
            int faults = 0;
            for (int channel : channels) {
                if (references[channel] != worked) {
                    worked = references[channel];
                    int used = 0;
                    referenceUv = 0;
                    faults = 0;
                    for (int other : worked) {
                        int bad = in.flags[other][i] & Flags.BAD;
                        faults |= bad;
                        if (bad == 0 || !average) {
                            referenceUv += in.counts[other][i] * microvoltsPerCount[other];
                            used++;
                        }
                    }
                    referenceUv /= Math.max(1, used);
                    faults = average && used >= 2 ? 0 : faults;
                }
                out.counts[channel][i] =
                        (int) Math.rint(in.counts[channel][i] - referenceUv / microvoltsPerCount[channel]);
                out.flags[channel][i] = faults;
            }
        }
    }
}
