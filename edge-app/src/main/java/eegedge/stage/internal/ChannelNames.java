package eegedge.stage.internal;

import eegedge.config.Key;
import eegedge.error.InputException;
import eegedge.frontend.StreamFormat;

/** Finds the channels that a setting names. */
public final class ChannelNames {
    private ChannelNames() {}

    public static int positionOf(String name, Key<?> key, StreamFormat format) {
        if (format.indexOf(name) < 0) {
            throw new InputException(key.name() + " names \"" + name + "\", but the channels are "
                    + String.join(", ", format.channelNames()));
        }
        return format.indexOf(name);
    }
}
