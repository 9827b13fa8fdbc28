package eegedge.ads1299;

import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;

/** The faults behind one bus. They outlast a recovery, and any thread may read them. */
final class ChipCounters {
    final AtomicLong lostSamples = new AtomicLong();
    final AtomicLong badFrames = new AtomicLong();
    final AtomicLong strayEdges = new AtomicLong();
    final AtomicLong predictedReads = new AtomicLong();
    final AtomicLong registerRetries = new AtomicLong();

    void addTo(Map<String, Long> counters, String prefix) {
        counters.put(prefix + "lost_samples", lostSamples.get());
        counters.put(prefix + "bad_frames", badFrames.get());
        counters.put(prefix + "stray_edges", strayEdges.get());
        counters.put(prefix + "predicted_reads", predictedReads.get());
        counters.put(prefix + "register_retries", registerRetries.get());
    }
}
