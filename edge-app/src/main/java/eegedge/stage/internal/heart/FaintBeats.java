package eegedge.stage.internal.heart;

import eegedge.dsp.artifact.Trace;

/**
 * Finds a train of beats that are each no higher than the EEG's own peaks. The model is a peak of three sigmas in
 * Gaussian noise, whose interval changes little from beat to beat. Viterbi's method gives the likeliest such train.
 */
final class FaintBeats {
    private static final double BEAT_SIGMAS = 3;
    private static final double LOWEST_SIGMAS = 1;

    /** EEG has more large peaks than Gaussian noise has, so none counts for more than this. */
    private static final double HIGHEST_SIGMAS = 3.5;

    /** The usual change from one interval to the next, as a share of it. */
    private static final double WAVER = 0.05;

    /** The log of the number of independent places at which the next beat could lie. */
    private static final double LOG_PLACES = 1.4;

    /** Resting EEG reaches 16 in a tenth of its windows, and hardly ever this. */
    private static final double LEAST_LOG_ODDS = 22;

    /** The band has under 40 summits a second. */
    private static final int MOST_SUMMITS = (int) (40 * BeatPulse.KEPT_SECONDS);

    private static final int MOST_BETWEEN_BEATS = 32;

    private final int shortest;
    private final int longest;
    private final long[] summits = new long[MOST_SUMMITS];
    private final double[] summitLogOdds = new double[MOST_SUMMITS];

    /** By a train's last summit, then by how many summits before that its previous beat lies. */
    private final float[][] logOdds = new float[MOST_SUMMITS][MOST_BETWEEN_BEATS];

    /** The same step back for the beat before, or 0 where the train begins. */
    private final byte[][] earlier = new byte[MOST_SUMMITS][MOST_BETWEEN_BEATS];

    /** By summit, the steps back from which, and up to which, the interval could be a heart's. */
    private final int[] firstSteps = new int[MOST_SUMMITS];

    private final int[] endSteps = new int[MOST_SUMMITS];

    FaintBeats(int shortestInterval, int longestInterval) {
        shortest = shortestInterval;
        longest = longestInterval;
    }

    /** Writes the beats, oldest first, and gives how many there are. The sigma has the sign that they would have. */
    int find(Trace pulse, long from, long to, double sigma, long[] beats) {
        int count = collect(pulse, from, to, sigma);
        double best = LEAST_LOG_ODDS;
        int last = 0;
        int lastStep = 0;
        for (int summit = 0; summit < count; summit++) {
            findSteps(summit);
            for (int step = firstSteps[summit]; step < endSteps[summit]; step++) {
                extend(summit, step);
                if (logOdds[summit][step] > best && to - summits[summit] < longest) {
                    best = logOdds[summit][step];
                    last = summit;
                    lastStep = step;
                }
            }
        }
        return lastStep == 0 ? 0 : traceBack(last, lastStep, beats);
    }

    private int collect(Trace pulse, long from, long to, double sigma) {
        double perSigma = 1 / sigma;
        int count = 0;
        for (long at = from + 1; at < to && count < MOST_SUMMITS; at++) {
            double sigmas = pulse.get(at) * perSigma;
            if (sigmas > LOWEST_SIGMAS
                    && sigmas > pulse.get(at - 1) * perSigma
                    && sigmas >= pulse.get(at + 1) * perSigma) {
                summits[count] = at;
                summitLogOdds[count++] =
                        BEAT_SIGMAS * (Math.min(sigmas, HIGHEST_SIGMAS) - BEAT_SIGMAS / 2) - LOG_PLACES;
            }
        }
        return count;
    }

    private void findSteps(int summit) {
        int most = Math.min(MOST_BETWEEN_BEATS - 1, summit);
        int step = 1;
        while (step <= most && summits[summit] - summits[summit - step] < shortest) {
            step++;
        }
        firstSteps[summit] = step;
        while (step <= most && summits[summit] - summits[summit - step] <= longest) {
            step++;
        }
        endSteps[summit] = step;
    }

    private void extend(int summit, int step) {
        int previous = summit - step;
        double interval = (double) (summits[summit] - summits[previous]);
        double best = summitLogOdds[previous];
        earlier[summit][step] = 0;
        double perWaver = 1 / (WAVER * interval);
        float[] trains = logOdds[previous];
        for (int before = firstSteps[previous]; before < endSteps[previous]; before++) {
            double change = ((double) (summits[previous] - summits[previous - before]) - interval) * perWaver;
            double continued = trains[before] - change * change / 2;
            if (continued > best) {
                best = continued;
                earlier[summit][step] = (byte) before;
            }
        }
        logOdds[summit][step] = (float) (best + summitLogOdds[summit]);
    }

    private int traceBack(int last, int lastStep, long[] beats) {
        int first = beats.length;
        beats[--first] = summits[last];
        for (int summit = last, step = lastStep; step > 0; ) {
            int before = earlier[summit][step];
            summit -= step;
            step = before;
            beats[--first] = summits[summit];
        }
        System.arraycopy(beats, first, beats, 0, beats.length - first);
        return beats.length - first;
    }
}
