package eegedge.service;

import eegedge.os.ClockSync;
import java.time.Duration;
import java.time.Instant;

/** The system's UTC clock, which can step, as seen from its monotonic one. */
interface WallClock {
    WallClock SYSTEM = new WallClock() {
        /** A reading that was interrupted for longer than this would look like a step. */
        private static final long LONGEST_READING_NANOS = 1_000_000;

        @Override
        public long epochOffsetNanos() {
            while (true) {
                long before = System.nanoTime();
                Instant now = Instant.now();
                if (System.nanoTime() - before < LONGEST_READING_NANOS) {
                    return Duration.between(Instant.EPOCH, now).toNanos() - before;
                }
            }
        }

        @Override
        public boolean synced() {
            return ClockSync.synced();
        }
    };

    /** UTC minus System.nanoTime(). NTP slews both clocks alike, so only a step changes it. */
    long epochOffsetNanos();

    boolean synced();
}
