package eegedge.quality;

/** Finds jumps of a channel's level, under any amount of mains. */
final class StepDetector {
    /** Holds five cycles of 50 Hz and six of 60 Hz. */
    private static final double SPAN_SECONDS = 0.1;

    private static final int CYCLES = 5;

    private final double limitCounts;
    private final int[] recent;
    private int at;
    private boolean filled;
    private int previous;
    private long risen;
    private long fallen;
    private long mainsSwing;
    private int holdLeft;

    StepDetector(double limitCounts, double rateHz) {
        this.limitCounts = limitCounts;
        recent = new int[(int) Math.max(1, Math.round(SPAN_SECONDS * rateHz))];
    }

    void reset() {
        at = 0;
        filled = false;
        risen = 0;
        fallen = 0;
        holdLeft = 0;
    }

    /** The height of the mains from trough to crest, in counts. */
    long mainsSwing() {
        return filled ? mainsSwing : 0;
    }

    /** Whether the level is jumping or has only just stopped. */
    boolean add(int counts) {
        if (filled && Math.abs((long) counts - recent[at]) - mainsSwing > limitCounts) {
            holdLeft = recent.length;
        }
        long change = filled || at > 0 ? (long) counts - previous : 0;
        risen += Math.max(0, change);
        fallen += Math.max(0, -change);
        previous = counts;
        recent[at] = counts;
        if (++at == recent.length) {
            // Mains goes as far down as up, while a step or a ramp goes one way.
            mainsSwing = Math.min(risen, fallen) / CYCLES;
            risen = 0;
            fallen = 0;
            at = 0;
            filled = true;
        }
        boolean jumping = holdLeft > 0;
        holdLeft -= jumping ? 1 : 0;
        return jumping;
    }
}
