package eegedge.stage;

import eegedge.config.Config;
import eegedge.dsp.filter.Biquad;
import eegedge.frontend.SampleBlock;
import eegedge.frontend.StreamFormat;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** What a stage across channels is built from. */
public interface JointContext {
    Config config();

    /** The format after decimation. */
    StreamFormat format();

    /** The positions of the channels that the stage is to clean. */
    List<Integer> channels();

    /** The positions of the auxiliary channels of the kinds that its type {@linkplain StageTraits#reading reads}. */
    List<Integer> auxiliaries();

    /** The filters that the stages ahead of it apply to a channel, in order. */
    List<Biquad> filtersAhead(int channel);

    /** The causes that the stages ahead of it take out. */
    default Set<Cause> causesAhead() {
        Set<Cause> causes = EnumSet.allOf(Cause.class);
        causes.removeIf(cause -> (cause.flags() & soughtAhead()) == 0);
        return causes;
    }

    /**
     * By channel, the counts that all stages ahead took out of the samples that are being processed, for this cause.
     * Ask for it when the stage is built; the chain fills it anew for each call of {@link JointStage#process}.
     */
    default int[][] removed(Cause cause) {
        return new int[format().channelCount()][SampleBlock.CAPACITY];
    }

    /**
     * The Flags that the stages ahead of it look for.
     *
     * @deprecated it also counts stages that are not applied; use {@link #causesAhead}
     */
    @Deprecated(since = "0.2.0")
    int soughtAhead();

    /**
     * By channel, the counts that the stage just ahead took out of the block that is being processed.
     *
     * @deprecated it misses what earlier stages took out; use {@link #removed}
     */
    @Deprecated(since = "0.2.0")
    int[][] removedAhead();
}
