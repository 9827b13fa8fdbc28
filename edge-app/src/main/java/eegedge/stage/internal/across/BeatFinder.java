package eegedge.stage.internal.across;

import eegedge.dsp.artifact.Ramp;
import eegedge.dsp.artifact.Trace;
import eegedge.dsp.filter.Biquad;
import eegedge.dsp.filter.IirDesign;
import eegedge.dsp.internal.Covariance;
import eegedge.dsp.internal.Precision;
import eegedge.dsp.internal.RunningFilter;
import eegedge.dsp.linear.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Finds heartbeats. The model is one sharp wave that repeats at a steady pace with a fixed pattern m on the scalp. In
 * the band from 12 to 40 Hz, with the covariance C, the filter C⁻¹ m shows it best. A search takes the peaks of a
 * guess, averages the pattern there, and tries again; once the peaks keep time, each beat refines the pattern.
 */
final class BeatFinder {
    static final double SEARCHED_SECONDS = 10;
    /** A beat is known this long after its peak. */
    static final double LOOK_AHEAD_SECONDS = 0.1;

    private static final double LOW_HZ = 12;
    private static final double HIGH_HZ = 40;
    private static final double SHORTEST_SEARCH_SECONDS = 6;
    private static final double SEARCH_EVERY_SECONDS = 3;
    private static final int EAGER_SEARCHES = 24;
    /** From 143 down to 37 beats a minute. Spike-and-wave is faster. */
    private static final double SHORTEST_INTERVAL_SECONDS = 0.42;

    private static final double LONGEST_INTERVAL_SECONDS = 1.6;
    /** No two peaks of a search are closer. It is shorter than any seizure's period, so that such a one shows. */
    private static final double REFRACTORY_SECONDS = 0.2;

    private static final double LOST_AFTER_SECONDS = 5;
    private static final double PEAK_SIGMAS = 3;
    /** EEG's own largest peaks reach about 3.3 sigmas. */
    private static final double BEAT_SIGMAS = 3.9;

    /** With real ECGs added to one channel, a pulse from beats this high is within 5 a minute in 98% of windows. */
    private static final double TIMELY_SIGMAS = 3.3;

    /** Peaks this high that keep no time are something else, and hide any faint beats. */
    private static final double PLAIN_SIGMAS = 5;
    /** Breathing varies the interval by up to about this share. */
    private static final double STEADY_SHARE = 0.22;

    private static final double LEAST_STEADY = 0.75;
    /** Of an interval. A beat is this much less likely there than when it is due. */
    private static final double EARLIEST_PHASE = 0.6;

    private static final double EARLY_LOG_ODDS = 7;
    private static final int ITERATIONS = 3;
    private static final int REMEMBERED_BEATS = 40;
    private static final double OBSERVATIONS_HZ = 40;
    private static final double LOADING = 0.02;

    /** The band's mean value at a beat, by row. */
    final double[] pattern;
    /** The band's covariance. */
    final Covariance band;
    /** The beats that a search has found, oldest first. */
    final long[] found = new long[(int) (SEARCHED_SECONDS / REFRACTORY_SECONDS) + 2];

    int foundCount;

    private final Panel panel;
    private final double rateHz;
    private final RunningFilter[] filters;
    private final Trace[] bandUv;
    private final Trace pulse;
    private final Precision precision;
    private final FaintBeats faint;
    private final double[] weights;
    private final double[] values;
    private final double[] intervals = new double[found.length];
    private final int observationStride;
    private final int lookAhead;
    private final int refractory;
    private long soundSince;
    private long nextSearch;
    private int searches;
    private boolean locked;
    private double usualSigmas;
    private double pulseVariance;
    private double intervalSamples;
    private double steadiness;
    private long lastBeat;
    private int beats;

    BeatFinder(Panel panel, double rateHz) {
        this.panel = panel;
        this.rateHz = rateHz;
        List<Biquad> design = new ArrayList<>(IirDesign.butterworthHighPass(2, LOW_HZ, rateHz));
        design.addAll(IirDesign.butterworthLowPass(2, HIGH_HZ, rateHz));
        filters = Stream.generate(() -> new RunningFilter(design))
                .limit(panel.size)
                .toArray(RunningFilter[]::new);
        bandUv = AcrossStage.traces(panel.size, samples(SEARCHED_SECONDS));
        pulse = new Trace(samples(SEARCHED_SECONDS));
        band = new Covariance(panel.size, SEARCHED_SECONDS * OBSERVATIONS_HZ);
        precision = new Precision(panel.size);
        faint = new FaintBeats(samples(SHORTEST_INTERVAL_SECONDS), samples(LONGEST_INTERVAL_SECONDS));
        pattern = new double[panel.size];
        weights = new double[panel.size];
        values = new double[panel.size];
        observationStride = samples(1 / OBSERVATIONS_HZ);
        lookAhead = samples(LOOK_AHEAD_SECONDS);
        refractory = samples(REFRACTORY_SECONDS);
    }

    /** Whether the beats stand out so far that hardly any is missed or misplaced. */
    boolean isTimely() {
        return pulseVariance * TIMELY_SIGMAS * TIMELY_SIGMAS < 1;
    }

    /** How many beats the pattern is the mean of. */
    int beats() {
        return beats;
    }

    /** Takes the newest sample, and says whether a beat peaked the look-ahead before it. */
    boolean sample(long now) {
        for (int row = 0; row < panel.size; row++) {
            values[row] = filters[row].next(panel.lanes[row].inputUv.get(now));
            values[row] = panel.isMember(row) ? values[row] : 0;
            bandUv[row].set(now, values[row]);
        }
        if (panel.isPaused()) {
            lose(now);
            return false;
        }
        if (now % observationStride == 0) {
            band.add(values);
        }
        if (!locked) {
            return false;
        }
        pulse.set(now, Vectors.dot(weights, values, panel.size));
        long at = now - lookAhead;
        // The weights give the usual beat a height of 1. Bayes's rule moves the limit from half of that, by the time.
        double phase = (double) (at - lastBeat) / intervalSamples;
        double logOddsAgainst = EARLY_LOG_ODDS * Ramp.between(1, EARLIEST_PHASE, phase);
        boolean beat = phase > EARLIEST_PHASE
                && pulse.get(at) > 0.5 + pulseVariance * logOddsAgainst
                && pulse.get(at) < 2
                && isSummit(at, lookAhead);
        if (beat) {
            follow(at);
        }
        locked = at - lastBeat < samples(LOST_AFTER_SECONDS) && steadiness > 0.5;
        return beat && locked;
    }

    /** Looks through the last seconds if it is time to, and says whether it has locked on. */
    boolean search(long now) {
        if (locked || now < nextSearch || now - soundSince < samples(SHORTEST_SEARCH_SECONDS)) {
            return false;
        }
        // Most heads show no heartbeat, so after the first tries each stretch is searched only once.
        nextSearch = now + samples(++searches < EAGER_SEARCHES ? SEARCH_EVERY_SECONDS : SEARCHED_SECONDS);
        long from = Math.max(soundSince, now - samples(SEARCHED_SECONDS));
        precision.invert(band, LOADING);
        int ecg = panel.size - 1;
        if (ecg >= panel.own && panel.isMember(ecg)) {
            return tryRow(ecg, from, now);
        }
        // The heart is far away, so it often shows on all channels alike. If not, one channel may show it.
        return tryAll(false, from, now)
                || (panel.members() > 1 && (tryAll(true, from, now) || tryRow(searches % panel.size, from, now)))
                || tryFaint(from, now);
    }

    void lose(long now) {
        locked = false;
        soundSince = now;
        nextSearch = now;
    }

    void restart() {
        lose(0);
        searches = 0;
        for (RunningFilter filter : filters) {
            filter.reset();
        }
    }

    void drop(int row) {
        band.drop(row);
        bandUv[row].clear();
        pattern[row] = 0;
        aim();
    }

    private boolean tryRow(int row, long from, long now) {
        Arrays.fill(weights, 0);
        weights[row] = 1;
        return refine(from, now);
    }

    private boolean tryAll(boolean whitened, long from, long now) {
        weighAll(whitened);
        return refine(from, now);
    }

    /** Whitening cancels a muscle that would drown the plain mean, but also some of a beat that is not alike on all. */
    private void weighAll(boolean whitened) {
        for (int row = 0; row < panel.size; row++) {
            values[row] = panel.isMember(row) ? 1 : 0;
        }
        System.arraycopy(values, 0, weights, 0, panel.size);
        if (whitened) {
            precision.times(values, weights);
        }
    }

    private boolean refine(long from, long now) {
        for (int iteration = 0; iteration < ITERATIONS; iteration++) {
            findPeaks(from, now);
            if (foundCount < (now - from) / (double) samples(2 * LONGEST_INTERVAL_SECONDS)) {
                return false;
            }
            Arrays.fill(pattern, 0);
            for (int i = 0; i < foundCount; i++) {
                // Each peak has one vote, however large, so that a pop cannot draw the search to itself.
                double share = 1 / Math.abs(pulse.get(found[i]));
                for (int row = 0; row < panel.size; row++) {
                    pattern[row] += share * bandUv[row].get(found[i]);
                }
            }
            precision.times(pattern, weights);
        }
        findPeaks(from, now);
        return usualSigmas >= BEAT_SIGMAS && keepsTime(now - from) && lock(now);
    }

    /** Where no weights bring the beats out, their pace may. */
    private boolean tryFaint(long from, long now) {
        weighAll(true);
        double sigma = findPeaks(from, now);
        if (usualSigmas > PLAIN_SIGMAS) {
            return false;
        }
        foundCount = faint.find(pulse, from, now, sigma, found);
        foundCount = foundCount > 0 ? foundCount : faint.find(pulse, from, now, -sigma, found);
        return keepsTime(now - from) && lock(now);
    }

    private boolean lock(long now) {
        Arrays.fill(pattern, 0);
        for (beats = 0; beats < foundCount; beats++) {
            for (int row = 0; row < panel.size; row++) {
                pattern[row] += bandUv[row].get(found[beats]) / foundCount;
            }
        }
        aim();
        project(now - 2L * lookAhead, now);
        lastBeat = found[foundCount - 1];
        searches = 0;
        steadiness = 1;
        locked = true;
        return true;
    }

    private void project(long from, long now) {
        for (long at = from; at <= now; at++) {
            double sum = 0;
            for (int row = 0; row < panel.size; row++) {
                sum += weights[row] * bandUv[row].get(at);
            }
            pulse.set(at, sum);
        }
    }

    /** Keeps the summits of the sign that has the larger ones, down to 60% of the usual one. Gives the pulse's sigma. */
    private double findPeaks(long from, long now) {
        project(from, now);
        double size = 0;
        double skew = 0;
        for (long at = from; at <= now; at++) {
            double value = pulse.get(at);
            size += Math.abs(value);
            skew += value * value * value;
        }
        double sigma = Math.sqrt(Math.PI / 2) * size / (double) (now + 1 - from);
        for (long at = from; skew < 0 && at <= now; at++) {
            pulse.set(at, -pulse.get(at));
        }
        int summits = 0;
        for (long at = from + refractory; at <= now - refractory && summits < found.length; at++) {
            if (pulse.get(at) > PEAK_SIGMAS * sigma && isSummit(at, refractory)) {
                intervals[summits] = pulse.get(at);
                found[summits++] = at;
            }
        }
        double usual = median(intervals, summits);
        foundCount = 0;
        for (int i = 0; i < summits; i++) {
            found[foundCount] = found[i];
            foundCount += pulse.get(found[i]) > 0.6 * usual ? 1 : 0;
        }
        usualSigmas = usual / sigma;
        return sigma;
    }

    private boolean keepsTime(long spanSamples) {
        for (int i = 1; i < foundCount; i++) {
            intervals[i - 1] = (double) (found[i] - found[i - 1]);
        }
        intervalSamples = median(intervals, foundCount - 1);
        int steady = 0;
        for (int i = 0; i < foundCount - 1; i++) {
            steady += isSteady(intervals[i]) ? 1 : 0;
        }
        return intervalSamples >= samples(SHORTEST_INTERVAL_SECONDS)
                && intervalSamples <= samples(LONGEST_INTERVAL_SECONDS)
                && steady >= Math.max(4, LEAST_STEADY * Math.max(foundCount - 1, spanSamples / intervalSamples - 2));
    }

    private void follow(long at) {
        double interval = (double) (at - lastBeat);
        lastBeat = at;
        // One beat that was missed does not count against the pace.
        steadiness += 0.15 * ((isSteady(interval) || isSteady(interval / 2) ? 1 : 0) - steadiness);
        if (isSteady(interval)) {
            intervalSamples += 0.2 * (interval - intervalSamples);
        }
        beats = Math.min(beats + 1, REMEMBERED_BEATS);
        for (int row = 0; row < panel.size; row++) {
            double most = PEAK_SIGMAS * Math.sqrt(band.get(row, row));
            pattern[row] += Math.max(-most, Math.min(most, bandUv[row].get(at) - pattern[row])) / beats;
        }
        aim();
    }

    private void aim() {
        precision.invert(band, LOADING);
        precision.times(pattern, weights);
        double height = Vectors.dot(weights, pattern, panel.size);
        pulseVariance = height > 0 ? 1 / height : 0;
        Vectors.scale(weights, pulseVariance, panel.size);
    }

    private boolean isSteady(double interval) {
        return Math.abs(interval - intervalSamples) < STEADY_SHARE * intervalSamples;
    }

    private boolean isSummit(long at, int reach) {
        double height = pulse.get(at);
        for (int i = 1; i <= reach; i++) {
            if (pulse.get(at - i) >= height || pulse.get(at + i) > height) {
                return false;
            }
        }
        return true;
    }

    /** It sorts the values by insertion, since the library's sort may allocate. */
    private static double median(double[] numbers, int count) {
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

    private int samples(double seconds) {
        return (int) Math.max(1, Math.round(seconds * rateHz));
    }
}
