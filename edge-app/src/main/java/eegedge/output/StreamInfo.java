package eegedge.output;

import eegedge.frontend.StreamFormat;
import java.util.List;

/**
 * One start of acquisition.
 *
 * @param id new at each start
 * @param input the format of raw samples
 * @param output the format of cleaned samples, whose index dates everything
 * @param live true for real hardware, which cannot wait; a replay or an emulator can
 */
public record StreamInfo(
        String id,
        StreamFormat input,
        StreamFormat output,
        List<String> stages,
        double delaySeconds,
        boolean live,
        Timeline timeline) {
    /** Output sample n belongs to input sample n times this. */
    public int decimation() {
        return (int) Math.round(input.rateHz() / output.rateHz());
    }
}
