package eegedge.lsl.internal;

import eegedge.config.Version;
import eegedge.error.DeviceException;
import eegedge.frontend.MonotonicClock;
import eegedge.frontend.StreamFormat;
import eegedge.lsl.internal.Outlet.Column;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The four streams of one format. They outlast a stop and a start, so that a recorder stays connected. */
final class Outlets implements AutoCloseable {
    /** liblsl cannot say when all has been sent, and throws away what has not. */
    private static final long LINGER_NANOS = 500_000_000;

    final StreamFormat format;
    final FeatureColumns featureColumns;
    final Outlet features;
    final Outlet markers;
    final Outlet events;
    final Outlet eeg;

    private final List<Outlet> all = new ArrayList<>();
    private @Nullable DiscoveryRelay relay;

    Outlets(Lsl lsl, String name, StreamFormat format, List<String> stages) {
        this.format = format;
        featureColumns = new FeatureColumns(format.channelNames());
        Map<String, String> device = new TreeMap<>(Map.of(
                "manufacturer",
                "eeg-edge",
                "model",
                format.frontEnd(),
                "version",
                Version.NUMBER,
                "stages",
                String.join(",", stages)));
        List<Column> channels = format.channels().stream()
                .map(channel -> new Column(channel.name(), channel.kind().name(), "microvolts"))
                .toList();
        List<Column> text = List.of(new Column("text", "Marker", ""));
        try {
            features = kept(new Outlet(
                    lsl, name + "-features", "Features", 0, LibLsl.FORMAT_DOUBLE, featureColumns.columns(), device));
            markers = kept(new Outlet(lsl, name + "-markers", "Markers", 0, LibLsl.FORMAT_STRING, text, device));
            events = kept(new Outlet(lsl, name + "-events", "Events", 0, LibLsl.FORMAT_STRING, text, device));
            eeg = kept(new Outlet(lsl, name, "EEG", format.rateHz(), LibLsl.FORMAT_DOUBLE, channels, device));
            relay = lsl.loopback == null ? null : new DiscoveryRelay(lsl.loopback);
        } catch (IOException | DeviceException e) {
            close();
            throw new DeviceException(String.valueOf(e.getMessage()), e);
        }
    }

    @Override
    public void close() {
        if (all.stream().anyMatch(Outlet::hasConsumers)) {
            MonotonicClock.SYSTEM.sleepNanos(LINGER_NANOS);
        }
        if (relay != null) {
            relay.close();
        }
        all.forEach(Outlet::close);
    }

    private Outlet kept(Outlet outlet) {
        all.add(outlet);
        return outlet;
    }
}
