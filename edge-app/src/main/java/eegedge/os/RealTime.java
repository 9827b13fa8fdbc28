package eegedge.os;

/** Real-time scheduling, which systemd allows through LimitRTPRIO. */
public final class RealTime {
    private static final int SCHED_OTHER = 0;
    private static final int SCHED_FIFO = 1;
    private static final int SCHED_RESET_ON_FORK = 0x40000000;
    private static final int CALLING_THREAD = 0;

    private RealTime() {}

    /** Returns whether the calling thread got this priority. Threads that it starts do not inherit it. */
    public static boolean request(int priority) {
        return schedule(SCHED_FIFO, priority);
    }

    /** Returns the calling thread to ordinary scheduling. */
    public static void release() {
        schedule(SCHED_OTHER, 0);
    }

    private static boolean schedule(int policy, int priority) {
        return Libc.INSTANCE
                .map(libc -> libc.sched_setscheduler(CALLING_THREAD, policy | SCHED_RESET_ON_FORK, new int[] {priority})
                        == 0)
                .orElse(false);
    }
}
