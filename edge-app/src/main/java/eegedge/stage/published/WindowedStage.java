package eegedge.stage.published;

import eegedge.frontend.SampleBlock;
import eegedge.stage.Stage;

/** A window method as a stage. Where the method had too little to learn from, the input passes, marked as settling. */
final class WindowedStage implements Stage {
    private final SlidingWindows windows;
    private final UpsetReach upsets;
    private final int unusableFlags;

    /** An upset sample spoils the outputs up to {@code reachSamples} away. */
    WindowedStage(SlidingWindows windows, int reachSamples, int unusableFlags) {
        this.windows = windows;
        upsets = new UpsetReach(windows.delaySamples(), reachSamples);
        this.unusableFlags = unusableFlags;
    }

    @Override
    public int delaySamples() {
        return windows.delaySamples();
    }

    @Override
    public void reset() {
        windows.reset();
        upsets.reset();
    }

    @Override
    public void process(SampleBlock in, int channel, int[] out, int[] marks) {
        for (int i = 0; i < in.length; i++) {
            int flags = in.flags[channel][i];
            double result = windows.next(in.counts[channel][i], (flags & unusableFlags) == 0);
            boolean clear = upsets.isClear(flags);
            Samples.write(result, clear && windows.lastWasValid(), out, marks, i);
        }
    }
}
