package eegedge.api;

import java.util.List;
import java.util.Set;

/** A cleaned recording. Its samples line up with the input's, since the stages' delay is taken out. */
public final class Result {
    private final List<String> names;
    private final double rateHz;
    private final Samples samples;
    private final List<Window> features;
    private final List<Episode> episodes;

    Result(List<String> names, double rateHz, Samples samples, List<Window> features, List<Episode> episodes) {
        this.names = names;
        this.rateHz = rateHz;
        this.samples = samples;
        this.features = List.copyOf(features);
        this.episodes = List.copyOf(episodes);
    }

    /** The cleaned microvolts by channel, then sample, with NaN where one is missing. The arrays are not copied. */
    public double[][] uv() {
        return samples.uv;
    }

    /** The flags of one value, in a new set. */
    public Set<Flag> flags(int channel, int sample) {
        return Flag.among(samples.flags[channel][sample]);
    }

    /** The values with their flags, as a stream gives them. */
    public Samples samples() {
        return samples;
    }

    /** The windows in order, one for each second. */
    public List<Window> features() {
        return features;
    }

    /** The blinks, spikes and bad stretches, in the order in which they ended. */
    public List<Episode> episodes() {
        return episodes;
    }

    /** The channels' names. */
    public List<String> names() {
        return names;
    }

    /** The rate of the cleaned samples. An input above 500 Hz is brought down by a whole factor. */
    public double rateHz() {
        return rateHz;
    }
}
