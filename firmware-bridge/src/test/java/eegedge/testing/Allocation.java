package eegedge.testing;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;

/** Measures what the calling thread allocates. */
public final class Allocation {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    private Allocation() {}

    /** The least of a few runs, since the JVM itself allocates on this thread while it loads and compiles. */
    public static long bytesOnceWarm(Runnable work) {
        long least = Long.MAX_VALUE;
        for (int run = 0; run < 6 && least > 0; run++) {
            long before = THREADS.getCurrentThreadAllocatedBytes();
            work.run();
            least = Math.min(least, THREADS.getCurrentThreadAllocatedBytes() - before);
        }
        return least;
    }
}
