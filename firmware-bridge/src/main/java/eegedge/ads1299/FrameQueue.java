package eegedge.ads1299;

import java.util.Arrays;

/** Holds doubtful frames back until a later frame shows whether they were real. */
final class FrameQueue {
    private final Frame[] ring;
    private long taken;
    private long released;
    private long added;

    FrameQueue(int inputs, int mostHeld) {
        ring = new Frame[mostHeld + 1];
        Arrays.setAll(ring, i -> new Frame(inputs));
    }

    /** The frame to fill next. Released frames must have been taken first. */
    Frame vacant() {
        return ring[(int) (added % ring.length)];
    }

    /** Keeps the vacant frame, as it now is. */
    void hold() {
        added++;
    }

    void release() {
        released = added;
    }

    /** Returns whether any frame was held. */
    boolean discardHeld() {
        boolean any = added > released;
        added = released;
        return any;
    }

    boolean hasReleased() {
        return taken < released;
    }

    Frame take() {
        return ring[(int) (taken++ % ring.length)];
    }

    void clear() {
        taken = added;
        released = added;
    }
}
