package eegedge.cyton;

import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;

/** The link's faults, written by the reading thread and read by any. */
final class CytonCounters {
    final AtomicLong lostPackets = new AtomicLong();
    final AtomicLong skippedBytes = new AtomicLong();
    final AtomicLong doubtfulSamples = new AtomicLong();
    final AtomicLong loneHalves = new AtomicLong();

    Map<String, Long> byName() {
        return new TreeMap<>(Map.of(
                "lost_packets", lostPackets.get(),
                "skipped_bytes", skippedBytes.get(),
                "doubtful_samples", doubtfulSamples.get(),
                "lone_halves", loneHalves.get()));
    }
}
