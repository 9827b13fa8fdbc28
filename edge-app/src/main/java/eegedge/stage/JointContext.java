package eegedge.stage;

import eegedge.config.Config;
import eegedge.dsp.filter.Biquad;
import eegedge.frontend.StreamFormat;
import java.util.List;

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

    /** The Flags that the stages ahead of it look for. */
    int soughtAhead();

    /** By channel, the counts that the stage just ahead took out of the block that is being processed. */
    int[][] removedAhead();
}
