package eegedge.api;

import eegedge.config.Config;
import eegedge.error.InputException;
import eegedge.frontend.Channel;
import eegedge.frontend.StreamFormat;
import eegedge.stage.StageType;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The pipeline of the service and of {@code eeg-edge clean}, for arrays of microvolts. A cleaner is immutable, so
 * threads may share one.
 *
 * <p>Samples are given by channel, then in time: {@code uv[channel][sample]}. NaN is a missing value, and comes back as
 * NaN. Unusable names, settings and arrays are refused with an {@link InputException} that says what to change.
 */
public final class Cleaner {
    private static final double HIGHEST_RATE_HZ = 32_000;

    private final List<String> names;
    private final List<StageType> stages;
    private final Config config;

    Cleaner(List<String> names, List<StageType> stages, Config config) {
        this.names = List.copyOf(names);
        this.stages = List.copyOf(stages);
        this.config = config;
    }

    /** Cleans a whole recording with the default chain. The channels are called ch1, ch2 and so on. */
    public static Result clean(double[][] uv, double rateHz) {
        return builder().build().run(uv, rateHz);
    }

    /** Starts from the defaults, for choosing names, stages and settings. */
    public static CleanerBuilder builder() {
        return new CleanerBuilder();
    }

    /** Cleans a whole recording, and leaves the arrays as they are. */
    public Result run(double[][] uv, double rateHz) {
        ResultCollector collector = new ResultCollector();
        return collector.collect(stream(uv.length, rateHz, collector), uv);
    }

    /** Opens a stream that takes samples as they come, and hands its results to the listener. */
    public CleanerStream stream(int channels, double rateHz, StreamListener listener) {
        if (!(rateHz >= 1 && rateHz <= HIGHEST_RATE_HZ)) {
            throw new InputException("the rate is " + rateHz + " Hz, but must be from 1 to 32000");
        }
        if (channels < 1) {
            throw new InputException("there are no channels; give the samples as uv[channel][sample]");
        }
        if (!names.isEmpty() && names.size() != channels) {
            throw new InputException("there are " + names.size() + " names for " + channels
                    + " channels; give one for each, and the samples as uv[channel][sample]");
        }
        List<Channel> described = IntStream.range(0, channels)
                .mapToObj(i -> Channel.nanovolts(names.isEmpty() ? "ch" + (i + 1) : names.get(i)))
                .toList();
        return new CleanerStream(stages, config, new StreamFormat("library", rateHz, described), listener);
    }
}
