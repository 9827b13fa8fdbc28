package eegedge.pipeline;

import eegedge.config.Config;
import eegedge.config.Key;
import eegedge.frontend.Channel;
import eegedge.frontend.ChannelKind;
import eegedge.frontend.StreamFormat;
import eegedge.stage.internal.ChannelNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The settings that declare a channel to be other than EEG, where its name does not say so. */
final class AuxiliaryKeys {
    private static final List<ChannelKind> KINDS = List.of(ChannelKind.EOG, ChannelKind.ECG, ChannelKind.EMG);

    static final List<Key<?>> KEYS =
            KINDS.stream().<Key<?>>map(AuxiliaryKeys::key).toList();

    private AuxiliaryKeys() {}

    static List<Channel> declared(Config config, StreamFormat format) {
        List<Channel> channels = new ArrayList<>(format.channels());
        for (ChannelKind kind : KINDS) {
            for (String name : config.get(key(kind))) {
                int position = ChannelNames.positionOf(name, key(kind), format);
                channels.set(position, channels.get(position).as(kind));
            }
        }
        return channels;
    }

    private static Key<List<String>> key(ChannelKind kind) {
        return Key.list(
                "auxiliary." + kind.name().toLowerCase(Locale.ROOT),
                List.of(),
                "The channels that record " + kind
                        + ", besides those whose names say so. They serve as references, and get no features.");
    }
}
