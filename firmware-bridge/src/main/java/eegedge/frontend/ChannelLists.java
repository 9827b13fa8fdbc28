package eegedge.frontend;

import eegedge.error.InputException;
import java.util.List;
import java.util.stream.IntStream;

/** Applies the user's names and gains to a front end's channels, once it is known how many there are. */
public final class ChannelLists {
    private ChannelLists() {}

    /** Takes the names that the user gave, if any, and one gain for all channels or one for each. */
    public static List<Channel> ads1299(List<String> defaultNames, List<String> names, List<Integer> gains) {
        int count = defaultNames.size();
        if (gains.size() != 1 && gains.size() != count) {
            throw new InputException("ads1299.gain has " + gains.size() + " values for " + count
                    + " channels; give one for all, or one for each");
        }
        return renamed(
                IntStream.range(0, count)
                        .mapToObj(i -> Channel.ads1299(defaultNames.get(i), gains.get(i % gains.size())))
                        .toList(),
                names);
    }

    /** No names leave the channels as they are. */
    public static List<Channel> renamed(List<Channel> channels, List<String> names) {
        if (names.isEmpty()) {
            return channels;
        }
        if (names.size() != channels.size()) {
            throw new InputException(
                    "channel_names has " + names.size() + " names for " + channels.size()
                            + " channels; give one for each, or read fewer (ads1299.inputs for a board, --channels for a file)");
        }
        return IntStream.range(0, names.size())
                .mapToObj(i -> channels.get(i).named(names.get(i)))
                .toList();
    }
}
