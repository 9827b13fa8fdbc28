package eegedge.recording.input.internal;

/** A signal that counts samples. It is believed once it has counted up by one for a while. */
final class StreamCounter {
    private static final int CONVINCING_STEPS = 8;

    /** Beyond this, a 32-bit float cannot count. */
    private static final double LARGEST_COUNT = 1 << 24;

    private static final long BYTE = 256;

    private double last = Double.NaN;
    private double highest;
    private long singleSteps;
    /** Where it was seen to wrap, or 0. */
    private long seenTurn;

    /** The samples that were lost before this count. The stamps' opinion stands where the counter has none. */
    long lostBefore(double count, long byStamps) {
        double change = count - last;
        boolean believed = singleSteps >= CONVINCING_STEPS && Math.abs(count) < LARGEST_COUNT;
        if (believed && change < 0 && count <= 1 && last == highest && last >= BYTE / 4 && byStamps == 0) {
            seenTurn = Math.max(seenTurn, Math.round(1 - change));
        }
        singleSteps = change == 1 || believed ? singleSteps + 1 : 0;
        highest = count > highest ? count : highest;
        last = count;

        long turn = seenTurn > 0 ? seenTurn : highest < BYTE ? BYTE : 0;
        double counted = (change < 0 ? change + turn : change) - 1;
        if (!believed || !(counted >= 0 && counted < LARGEST_COUNT)) {
            return byStamps;
        }
        long unseenTurns = turn == 0 ? 0 : Math.max(0, Math.round((byStamps - counted) / turn));
        return Math.round(counted) + unseenTurns * turn;
    }
}
