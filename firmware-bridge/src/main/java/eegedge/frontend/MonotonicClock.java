package eegedge.frontend;

import java.util.concurrent.locks.LockSupport;

/** Time that never steps. Emulated hardware supplies its own, so that it can run faster than real time. */
public interface MonotonicClock {
    MonotonicClock SYSTEM = new MonotonicClock() {
        @Override
        public long nanos() {
            return System.nanoTime();
        }

        @Override
        public void sleepNanos(long duration) {
            long deadline = System.nanoTime() + duration;
            for (long left = duration;
                    left > 0 && !Thread.currentThread().isInterrupted();
                    left = deadline - System.nanoTime()) {
                LockSupport.parkNanos(left);
            }
        }
    };

    long nanos();

    /** What System.nanoTime() read when this clock read 0. */
    default long originNanos() {
        return 0;
    }

    void sleepNanos(long duration);
}
