package eegedge.service;

import eegedge.os.Gauges;
import java.util.Map;

/** The processing thread's tallies. Counts are at the input rate and run from the start of the service. */
final class Health {
    private static final double LEAST_SECONDS_FOR_A_LOAD = 5;

    private final long startNanos = System.nanoTime();
    private long samples;
    private long samplesLost;
    private long gaps;
    private long recoveries;
    private long blocks;
    private long busyNanos;
    private long longestBlockNanos;
    private double signalSeconds;

    void countBlock(int length, double rateHz, long nanos) {
        samples += length;
        signalSeconds += length / rateHz;
        blocks++;
        busyNanos += nanos;
        longestBlockNanos = Math.max(longestBlockNanos, nanos);
    }

    /** Returns the samples lost in all. */
    long countGap(long length) {
        samplesLost += length;
        gaps++;
        return samplesLost;
    }

    void countRecovery() {
        recoveries++;
    }

    /** ProcessingLoop time over signal time since the last report; above 1 the stages cannot keep up. NaN if unknown. */
    double load() {
        return signalSeconds >= LEAST_SECONDS_FOR_A_LOAD || busyNanos / 1e9 >= LEAST_SECONDS_FOR_A_LOAD
                ? busyNanos / 1e9 / signalSeconds
                : Double.NaN;
    }

    /** Adds the tallies to a report, and starts the timings afresh. */
    void report(Map<String, Object> fields) {
        fields.put("uptime_s", (System.nanoTime() - startNanos) / 1_000_000_000);
        fields.put("samples", samples);
        fields.put("samples_lost", samplesLost);
        fields.put("gaps", gaps);
        fields.put("recoveries", recoveries);
        fields.put("processing_ms_mean", rounded(busyNanos / 1e6 / blocks, 3));
        fields.put("processing_ms_max", blocks == 0 ? Double.NaN : rounded(longestBlockNanos / 1e6, 3));
        fields.put("processing_load", rounded(load(), 5));
        fields.put("heap_mb", rounded(Gauges.heapMegabytes(), 1));
        fields.put("resident_mb", rounded(Gauges.residentMegabytes(), 1));
        fields.put("soc_temp_c", rounded(Gauges.socCelsius(), 1));
        blocks = 0;
        busyNanos = 0;
        longestBlockNanos = 0;
        signalSeconds = 0;
    }

    static double rounded(double value, int decimals) {
        double scale = Math.pow(10, decimals);
        return Math.rint(value * scale) / scale;
    }
}
