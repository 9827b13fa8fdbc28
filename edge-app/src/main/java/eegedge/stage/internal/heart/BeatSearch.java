package eegedge.stage.internal.heart;

import eegedge.dsp.artifact.Trace;
import eegedge.stage.internal.across.Panel;
import java.util.Arrays;

/**
 * Looks for a heartbeat whose pattern is not known. The model is that of the {@link BeatPulse}, at a steady pace. It
 * takes the peaks of a guess, averages the pattern there, and tries again, until the peaks keep time.
 */
final class BeatSearch {
    /** From 143 down to 37 beats a minute. Spike-and-wave is faster. */
    private static final double SHORTEST_INTERVAL_SECONDS = 0.42;

    private static final double LONGEST_INTERVAL_SECONDS = 1.6;
    /** No two peaks are closer. It is shorter than any seizure's period, so that such a one shows. */
    private static final double REFRACTORY_SECONDS = 0.2;

    private static final double PEAK_SIGMAS = 3;
    /** EEG's own largest peaks reach about 3.3 sigmas. */
    private static final double BEAT_SIGMAS = 3.9;
    /** Breathing varies the interval by up to about this share. */
    private static final double STEADY_SHARE = 0.22;

    private static final double LEAST_STEADY = 0.75;
    private static final int ITERATIONS = 3;

    /** The beats that were found, oldest first. */
    final long[] found = new long[(int) (BeatPulse.KEPT_SECONDS / REFRACTORY_SECONDS) + 2];

    int foundCount;
    /** Their median interval. */
    double intervalSamples;

    private final Panel panel;
    private final BeatPulse pulse;
    private final FaintBeats faint;
    private final double[] numbers = new double[found.length];
    private final int shortest;
    private final int longest;
    private final int refractory;
    private double usualSigmas;

    BeatSearch(Panel panel, BeatPulse pulse, double rateHz) {
        this.panel = panel;
        this.pulse = pulse;
        shortest = (int) Math.round(SHORTEST_INTERVAL_SECONDS * rateHz);
        longest = (int) Math.round(LONGEST_INTERVAL_SECONDS * rateHz);
        refractory = (int) Math.round(REFRACTORY_SECONDS * rateHz);
        faint = new FaintBeats(shortest, longest);
    }

    static boolean isSteady(double interval, double usualInterval) {
        return Math.abs(interval - usualInterval) < STEADY_SHARE * usualInterval;
    }

    /** Says whether these samples hold a heartbeat. Each attempt tries another channel on its own. */
    boolean finds(long from, long now, int attempt) {
        int ecg = panel.size - 1;
        if (ecg >= panel.own && panel.isMember(ecg)) {
            return tryRow(ecg, from, now);
        }
        // The heart is far away, so it often shows on all channels alike. If not, one channel may show it.
        weighAll();
        return refine(from, now)
                || (panel.members() > 1 && tryRow(attempt % panel.size, from, now))
                || tryFaint(from, now);
    }

    private boolean tryRow(int row, long from, long now) {
        Arrays.fill(pulse.weights, 0);
        pulse.weights[row] = 1;
        return refine(from, now);
    }

    private void weighAll() {
        for (int row = 0; row < panel.size; row++) {
            pulse.pattern[row] = panel.isMember(row) ? 1 : 0;
            pulse.weights[row] = pulse.pattern[row];
        }
    }

    private boolean refine(long from, long now) {
        for (int iteration = 0; iteration < ITERATIONS; iteration++) {
            findPeaks(from, now);
            if (foundCount < (now - from) / (2.0 * longest)) {
                return false;
            }
            Arrays.fill(pulse.pattern, 0);
            for (int i = 0; i < foundCount; i++) {
                // Each peak has one vote, however large, so that a pop cannot draw the search to itself.
                double share = 1 / Math.abs(pulse.sum.get(found[i]));
                for (int row = 0; row < panel.size; row++) {
                    pulse.pattern[row] += share * pulse.bandUv[row].get(found[i]);
                }
            }
            pulse.aim();
        }
        findPeaks(from, now);
        return usualSigmas >= BEAT_SIGMAS && keepsTime(now - from);
    }

    /** Where no weights bring the beats out, their pace may. */
    private boolean tryFaint(long from, long now) {
        weighAll();
        // Whitening cancels a muscle that would drown the plain mean.
        pulse.aim();
        double sigma = findPeaks(from, now);
        foundCount = faint.find(pulse.sum, from, now, sigma, found);
        foundCount = foundCount > 0 ? foundCount : faint.find(pulse.sum, from, now, -sigma, found);
        return keepsTime(now - from);
    }

    /** Keeps the summits of the sign that has the larger ones, down to 60% of the usual one. Gives the sum's sigma. */
    private double findPeaks(long from, long now) {
        pulse.project(from, now);
        Trace sum = pulse.sum;
        double size = 0;
        double skew = 0;
        for (long at = from; at <= now; at++) {
            double value = sum.get(at);
            size += Math.abs(value);
            skew += value * value * value;
        }
        double sigma = Math.sqrt(Math.PI / 2) * size / (double) (now + 1 - from);
        for (long at = from; skew < 0 && at <= now; at++) {
            sum.set(at, -sum.get(at));
        }
        int summits = 0;
        for (long at = from + refractory; at <= now - refractory && summits < found.length; at++) {
            if (sum.get(at) > PEAK_SIGMAS * sigma && pulse.isSummit(at, refractory)) {
                numbers[summits] = sum.get(at);
                found[summits++] = at;
            }
        }
        double usual = median(summits);
        foundCount = 0;
        for (int i = 0; i < summits; i++) {
            found[foundCount] = found[i];
            foundCount += sum.get(found[i]) > 0.6 * usual ? 1 : 0;
        }
        usualSigmas = usual / sigma;
        return sigma;
    }

    private boolean keepsTime(long spanSamples) {
        for (int i = 1; i < foundCount; i++) {
            numbers[i - 1] = (double) (found[i] - found[i - 1]);
        }
        intervalSamples = median(foundCount - 1);
        int steady = 0;
        for (int i = 0; i < foundCount - 1; i++) {
            steady += isSteady(numbers[i], intervalSamples) ? 1 : 0;
        }
        return intervalSamples >= shortest
                && intervalSamples <= longest
                && steady >= Math.max(4, LEAST_STEADY * Math.max(foundCount - 1, spanSamples / intervalSamples - 2));
    }

    /** Of the first so many numbers. It sorts them by insertion, since the library's sort may allocate. */
    private double median(int count) {
        for (int i = 1; i < count; i++) {
            double number = numbers[i];
            int at = i;
            for (; at > 0 && numbers[at - 1] > number; at--) {
                numbers[at] = numbers[at - 1];
            }
            numbers[at] = number;
        }
        return count > 0 ? numbers[count / 2] : 0;
    }
}
