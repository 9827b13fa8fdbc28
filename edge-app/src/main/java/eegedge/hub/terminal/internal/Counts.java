package eegedge.hub.terminal.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a subscriber has had from one device, or from all. */
public final class Counts {
    public long frames;
    public long samples;
    public long features;
    public long events;
    public long duplicates;
    /** Messages that a device numbered and that have not arrived. */
    public long missingMessages;
    /** Those that the device says it had to drop. */
    public long droppedByDevice;
    /** Gaps in the signal itself, where the device lost samples. */
    public long deviceGaps;

    public long deviceGapSamples;

    public void add(Counts other) {
        frames += other.frames;
        samples += other.samples;
        features += other.features;
        events += other.events;
        duplicates += other.duplicates;
        missingMessages += other.missingMessages;
        droppedByDevice += other.droppedByDevice;
        deviceGaps += other.deviceGaps;
        deviceGapSamples += other.deviceGapSamples;
    }

    /** A member of a shared subscription sees only some messages, so it cannot know which are missing. */
    public Map<String, @Nullable Object> fields(boolean shared) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("frames", frames);
        fields.put("samples", samples);
        fields.put("features", features);
        fields.put("events", events);
        fields.put("duplicates", duplicates);
        fields.put("missing_messages", shared ? null : missingMessages);
        fields.put("dropped_by_device", droppedByDevice);
        fields.put("device_gaps", deviceGaps);
        fields.put("device_gap_samples", deviceGapSamples);
        return fields;
    }
}
