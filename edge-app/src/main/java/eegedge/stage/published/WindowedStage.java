package eegedge.stage.published;

import eegedge.frontend.SampleBlock;
import eegedge.stage.Stage;

/** A window method as a stage. Where the method had too little to learn from, the input passes, marked as settling. */
final class WindowedStage implements Stage {
    private final SlidingWindows windows;
    private final UpsetReach upsets;
    private final int firstValidOutput;
    private int outputs;

    /** An upset sample spoils the outputs up to {@code reachSamples} away. */
    WindowedStage(SlidingWindows windows, int reachSamples) {
        this(windows, reachSamples, 0);
    }

    /** For a method that is also wrong on the first {@code settlingSamples} of a run. */
    WindowedStage(SlidingWindows windows, int reachSamples, int settlingSamples) {
        firstValidOutput = windows.delaySamples() + settlingSamples;
        this.windows = windows;
        upsets = new UpsetReach(windows.delaySamples(), reachSamples);
    }

    @Override
    public int delaySamples() {
        return windows.delaySamples();
    }

    @Override
    public void reset() {
        windows.reset();
        upsets.reset();
        outputs = 0;
    }

    @Override
    public void process(SampleBlock in, int channel, int[] out, int[] marks) {
        for (int i = 0; i < in.length; i++) {
            int flags = in.flags[channel][i];
            double result = windows.next(in.counts[channel][i], (flags & Samples.UNUSABLE) == 0);
            boolean clear = upsets.isClear(flags);
            boolean settled = outputs == firstValidOutput;
            outputs += settled ? 0 : 1;
            Samples.write(result, settled && clear && windows.lastWasValid(), out, marks, i);
        }
    }
}
