package eegedge.frontend;

import java.util.List;

/**
 * The shape of a stream of samples.
 *
 * @param frontEnd what produces it, such as "pieeg8" or "EDF+"
 * @param rateHz the nominal rate
 */
public record StreamFormat(String frontEnd, double rateHz, List<Channel> channels) {
    public StreamFormat {
        channels = List.copyOf(channels);
    }

    public int channelCount() {
        return channels.size();
    }

    public Channel channel(int index) {
        return channels.get(index);
    }

    public List<String> channelNames() {
        return channels.stream().map(Channel::name).toList();
    }

    /** The position of the channel with this name, in any letter case, or -1. */
    public int indexOf(String name) {
        for (int i = 0; i < channels.size(); i++) {
            if (channels.get(i).name().equalsIgnoreCase(name)) {
                return i;
            }
        }
        return -1;
    }

    /** The nearest whole number of samples, and at least one. */
    public int samplesIn(double seconds) {
        return (int) Math.max(1, Math.round(seconds * rateHz));
    }
}
