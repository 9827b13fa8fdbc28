package eegedge.os;

/** Real-time scheduling, which systemd allows through LimitRTPRIO. */
public final class RealTime {
    private static final int SCHED_FIFO = 1;
    private static final int SCHED_RESET_ON_FORK = 0x40000000;
    private static final int CALLING_THREAD = 0;

    private RealTime() {}

    /** Returns whether the calling thread got this priority. Threads that it starts do not inherit it. */
    public static boolean request(int priority) {
        return Libc.INSTANCE
                .map(libc ->
                        libc.sched_setscheduler(CALLING_THREAD, SCHED_FIFO | SCHED_RESET_ON_FORK, new int[] {priority})
                                == 0)
                .orElse(false);
    }
}
