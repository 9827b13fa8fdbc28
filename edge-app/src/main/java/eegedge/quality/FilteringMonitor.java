package eegedge.quality;

import eegedge.frontend.Channel;
import eegedge.frontend.Flags;

/** A monitor with filters of its own, which start at the level of the first sample, and again wherever that jumped. */
abstract class FilteringMonitor {
    /** Short, so that a monitor's arrays stay in the processor's cache. */
    static final int STRETCH = 64;

    private final double microvoltsPerCount;
    private final double[] inputUv = new double[STRETCH];
    private boolean primed;

    FilteringMonitor(Channel channel) {
        microvoltsPerCount = channel.microvoltsPerCount();
    }

    abstract void prime(double levelUv);

    /** Takes so many samples, whose flags begin at {@code first}. It may write over the samples. */
    abstract void judge(double[] samplesUv, int count, int[] flags, int first);

    final void forgetLevel() {
        primed = false;
    }

    final void inspectInStretches(int[] counts, int[] flags, int length) {
        for (int from = 0, count; from < length; from += count) {
            if (!primed || (flags[from] & Flags.RESTART) != 0) {
                prime(counts[from] * microvoltsPerCount);
                primed = true;
            }
            int most = Math.min(STRETCH, length - from);
            inputUv[0] = counts[from] * microvoltsPerCount;
            for (count = 1; count < most && (flags[from + count] & Flags.RESTART) == 0; count++) {
                inputUv[count] = counts[from + count] * microvoltsPerCount;
            }
            judge(inputUv, count, flags, from);
        }
    }
}
