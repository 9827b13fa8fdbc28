package eegedge.web;

import java.util.concurrent.locks.StampedLock;
import java.util.function.Supplier;

/** Lets one thread write without ever waiting: readers hold nothing, and copy again if a write overlapped. */
final class SeqLock {
    private final StampedLock lock = new StampedLock();

    long beginWrite() {
        return lock.writeLock();
    }

    void endWrite(long stamp) {
        lock.unlockWrite(stamp);
    }

    /** The copier must survive half-written data; such a copy is thrown away. */
    <T> T read(Supplier<T> copier) {
        while (!Thread.currentThread().isInterrupted()) {
            long stamp = lock.tryOptimisticRead();
            T copy = copier.get();
            if (lock.validate(stamp)) {
                return copy;
            }
            Thread.onSpinWait();
        }
        throw new IllegalStateException("interrupted while reading");
    }
}
