package eegedge.service;

import eegedge.feature.Band;
import eegedge.feature.FeatureWindow;
import eegedge.frontend.Flags;
import eegedge.frontend.SampleBlock;
import eegedge.output.DeviceState;
import eegedge.output.Event;
import eegedge.output.Output;
import eegedge.output.StreamInfo;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;

/** Keeps what the service puts out, and checks that no sample comes twice. */
class Captured implements Output {
    record Window(long firstSample, long epochMillis, boolean synced, double alphaUv2) {}

    final List<StreamInfo> streams = new CopyOnWriteArrayList<>();
    final List<DeviceState> states = new CopyOnWriteArrayList<>();
    final List<Event> events = new CopyOnWriteArrayList<>();
    final List<Window> windows = new CopyOnWriteArrayList<>();
    /** Of the latest stream. */
    final BitSet delivered = new BitSet();

    final BitSet inTestMode = new BitSet();
    volatile long endSample;
    volatile Map<String, Object> health;

    @Override
    public void begin(StreamInfo stream) {
        endSample = 0;
        delivered.clear();
        streams.add(stream);
    }

    @Override
    public void state(DeviceState state, String detail) {
        if (states.isEmpty() || states.get(states.size() - 1) != state) {
            states.add(state);
        }
    }

    @Override
    public void cleaned(SampleBlock cleaned, SampleBlock uncleaned) {
        if (cleaned.firstSample < endSample) {
            throw new AssertionError("sample " + cleaned.firstSample + " came twice");
        }
        delivered.set((int) cleaned.firstSample, (int) cleaned.endSample());
        for (int i = 0; i < cleaned.length; i++) {
            inTestMode.set((int) cleaned.firstSample + i, (cleaned.flags[0][i] & Flags.TEST_MODE) != 0);
        }
        endSample = cleaned.endSample();
    }

    @Override
    public void features(FeatureWindow window) {
        var timeline = streams.get(streams.size() - 1).timeline();
        windows.add(new Window(
                window.firstSample,
                timeline.epochMillis(window.firstSample),
                timeline.syncedAt(window.firstSample),
                window.channels.get(0).powerUv2(Band.ALPHA)));
    }

    @Override
    public void event(Event event) {
        events.add(event);
    }

    @Override
    public void health(Map<String, Object> fields) {
        health = fields;
    }

    List<Event> eventsOf(String kind) {
        return events.stream().filter(event -> event.kind().equals(kind)).toList();
    }

    BitSet reportedLost() {
        BitSet lost = new BitSet();
        for (Event gap : eventsOf("gap")) {
            lost.set((int) gap.firstSample(), (int)
                    (gap.firstSample() + (Long) gap.details().get("samples")));
        }
        return lost;
    }
}
