package eegedge.compare;

import java.util.List;

/**
 * How one method did.
 *
 * @param scores for every channel
 * @param pictures for the channels that are drawn
 * @param unsettledShare of the scored samples, those for which the method itself would not vouch
 */
record Outcome(
        Method method,
        List<Score> scores,
        List<Picture> pictures,
        double delaySeconds,
        double cpuMillisPerSecond,
        double unsettledShare) {
    /** Over all channels. */
    double snrDb() {
        return Score.pooled(scores).snrDb();
    }
}
