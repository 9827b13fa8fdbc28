import com.sun.management.ThreadMXBean;
import eegedge.config.CommonKeys;
import eegedge.config.Config;
import eegedge.frontend.FrontEnd;
import eegedge.frontend.InputMode;
import eegedge.frontend.SampleSink;
import eegedge.source.FrontEnds;
import java.lang.management.ManagementFactory;

/** Prints the heap bytes that reading a PiEEG-16 allocates for each sample, once warm. */
public final class AllocationProbe implements SampleSink {
    private static final int SAMPLES = 250;

    public static void main(String[] arguments) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        SampleSink sink = new AllocationProbe();
        long least = Long.MAX_VALUE;
        Config config = Config.DEFAULTS.with(CommonKeys.SOURCE, "pieeg16");
        try (FrontEnd board = FrontEnds.create(config)) {
            board.open();
            board.start(InputMode.ELECTRODES);
            // The JVM itself allocates on this thread while it links and compiles.
            for (int round = 0; round < 10 && least > 0; round++) {
                long before = threads.getCurrentThreadAllocatedBytes();
                for (int samples = 0; samples < SAMPLES; ) {
                    samples += board.read(sink);
                }
                least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
            }
        }
        System.out.println((double) least / SAMPLES);
    }

    @Override
    public void sample(int[] counts, int[] flags, long nanos) {}

    @Override
    public void lost(long samples, String cause) {}
}
