package eegedge.stage.published;

import java.util.Arrays;

/**
 * Runs a window method over a stream. A margin at each end of a window, where the method lacks context, is thrown
 * away, and what is left fades into the next window. Only the very first window is used from its start.
 *
 * <pre>
 * | margin | fade |          | fade | margin |
 * |------- hop ------| margin | fade |          | fade | margin |
 * </pre>
 */
final class SlidingWindows {
    private final WindowMethod method;
    private final int length;
    private final int margin;
    private final int hop;
    private final double[] fadeIn;
    private final double[] input;
    private final boolean[] usable;
    private final double[] window;
    private final double[] output;
    private final boolean[] failed;
    private int filled;
    private int read;
    private boolean started;

    /** Two margins and two fades must fit in the length. */
    SlidingWindows(int length, int margin, int fade, WindowMethod method) {
        this.method = method;
        this.length = length;
        this.margin = margin;
        hop = length - 2 * margin - fade;
        fadeIn = new double[fade];
        Arrays.setAll(fadeIn, i -> (1 - Math.cos(Math.PI * (i + 0.5) / fade)) / 2);
        input = new double[length];
        usable = new boolean[length];
        window = new double[length];
        output = new double[length];
        failed = new boolean[length];
    }

    int delaySamples() {
        return length - 1;
    }

    void reset() {
        Arrays.fill(output, 0);
        Arrays.fill(failed, false);
        filled = 0;
        read = 0;
        started = false;
    }

    /** Gives the result for the sample of {@link #delaySamples} ago. */
    double next(double value, boolean isUsable) {
        input[filled] = value;
        usable[filled++] = isUsable;
        if (filled == length) {
            finishWindow();
        } else if (started) {
            read++;
        }
        return output[read];
    }

    /** Whether the method had enough to work on, in every window behind the last result. */
    boolean lastWasValid() {
        return !failed[read];
    }

    private void finishWindow() {
        filled = length - hop;
        read = 0;
        System.arraycopy(output, hop, output, 0, filled);
        Arrays.fill(output, filled, length, 0);
        System.arraycopy(failed, hop, failed, 0, filled);
        Arrays.fill(failed, filled, length, false);

        System.arraycopy(input, 0, window, 0, length);
        boolean done = method.apply(window, usable);
        for (int i = started ? margin : 0; i < length - margin; i++) {
            int fromEdge = Math.min(started ? i : length, length - 1 - i) - margin;
            output[i] += fromEdge < fadeIn.length ? fadeIn[fromEdge] * window[i] : window[i];
            failed[i] |= !done;
        }
        started = true;

        System.arraycopy(input, hop, input, 0, filled);
        System.arraycopy(usable, hop, usable, 0, filled);
    }
}
