package eegedge.stage.internal.heart;

import eegedge.dsp.artifact.Ramp;
import eegedge.dsp.artifact.Trace;
import eegedge.dsp.internal.Phasor;
import eegedge.dsp.linear.Vectors;
import java.util.Arrays;

/**
 * Follows the slow wave of an artery in one channel. The model is a Fourier series in a phase whose pace wavers, added to
 * EEG. An extended Kalman filter estimates the phase, and goes on mending it
 * for the last few points, so the wave is known a little late. It sees one mean of the signal for each point of a grid.
 */
final class PulseWave {
    static final int HARMONICS = 7;
    static final int TERMS = 2 * HARMONICS;

    /** Breathing varies the pace by about this share, over about this time. */
    private static final double WAVER = 0.05;

    private static final double WAVER_SECONDS = 0.8;
    private static final double PACE_SECONDS = 12;
    private static final double MEMORY_SECONDS = 30;

    /** The search's waveform is blurred, so it counts for only this long. */
    private static final double GUESS_SECONDS = 3;

    /** The EEG stays alike for this long, so that is how much time makes one observation. */
    private static final double BRAIN_SECONDS = 0.12;

    private static final double USUAL_SECONDS = 8;

    /**
     * A point counts for less if its square is over so many times the usual one, or that of its error is. A blink can
     * then not steer the phase, and neither can its ringing, since the weight comes back slowly.
     */
    private static final double LARGE = 4;

    private static final double STRAY = 12;
    private static final double RECOVERY_SECONDS = 2;

    /** The shares of the waveform, over the last seconds, at which it counts as gone and as there. */
    private static final double ABSENT = 0.3;

    private static final double PRESENT = 0.6;
    private static final double PRESENCE_SECONDS = 1.2;
    private static final double LEAST_WEIGHT = 0.25;

    final Trace meansUv;

    /** By point, the largest square of the signal's bend, which shows a peak that is too sharp for the grid. */
    final Trace bendsUv2;

    private final double gridHz;
    private final int lag;
    private final Trace phases;
    private final Trace weights;

    /** By age in points: how that phase varies with the newest, and with the pace. */
    private final double[] withPhase;

    private final double[] withPace;
    private final double[] termsUv = new double[TERMS];
    private final double[] waves = new double[TERMS];
    private final Phasor turn = new Phasor();
    private boolean locked;
    private double pace;
    private double excessPace;
    private double paceVariance;
    private double restUv2;
    private double learnedSeconds;
    private double shown;
    private double expected;
    private double slopeUv;

    /** A phase is final once {@code lag} more points have come. */
    PulseWave(double gridHz, int lag) {
        this.gridHz = gridHz;
        this.lag = lag;
        meansUv = new Trace((int) (PulseSearch.SPAN_SECONDS * gridHz));
        bendsUv2 = new Trace((int) (PulseSearch.SPAN_SECONDS * gridHz));
        phases = new Trace(lag + 4);
        weights = new Trace(lag + 4);
        withPhase = new double[lag + 1];
        withPace = new double[lag + 1];
    }

    /** Writes the cosine and the sine of each harmonic of a phase. */
    static void harmonics(double radians, Phasor scratch, double[] waves) {
        scratch.setTurn(radians);
        waves[0] = scratch.re;
        waves[1] = scratch.im;
        for (int term = 2; term < TERMS; term += 2) {
            waves[term] = waves[term - 2] * scratch.re - waves[term - 1] * scratch.im;
            waves[term + 1] = waves[term - 2] * scratch.im + waves[term - 1] * scratch.re;
        }
    }

    boolean isLocked() {
        return locked;
    }

    void lose() {
        locked = false;
    }

    /** Starts from a search of the span that ends with this point. */
    void lock(PulseSearch search, long newest) {
        int length = search.phases.length;
        pace = 2 * Math.PI / search.periodPoints;
        for (int age = 0; age < lag + 4; age++) {
            phases.set(newest - age, search.phases[length - 1] % (2 * Math.PI) - age * pace);
            weights.set(newest - age, 0);
        }
        System.arraycopy(search.termsUv, 0, termsUv, 0, TERMS);
        restUv2 = Vectors.dot(search.restUv, search.restUv, length) / length;
        excessPace = 0;
        paceVariance = WAVER * WAVER * pace * pace;
        Arrays.fill(withPhase, paceVariance * gridHz * gridHz / 4);
        Arrays.fill(withPace, 0);
        learnedSeconds = GUESS_SECONDS;
        expected = powerUv2();
        shown = expected;
        locked = true;
    }

    /** The wave at a place on the grid, which may lie between two points. */
    double uv(double position) {
        long point = (long) position;
        double from = phases.get(point);
        return Ramp.between(ABSENT, PRESENT, shown / expected)
                * waveUv(from + (position - point) * (phases.get(point + 1) - from));
    }

    /** Takes the newest point, whose mean is in place. */
    void follow(long newest) {
        predict(newest);
        double signalUv = meansUv.get(newest);
        double errorUv = signalUv - waveUv(phases.get(newest));
        double weight = Math.min(
                STRAY * (restUv2 + slopeUv * slopeUv * withPhase[0]) / Math.max(1e-12, errorUv * errorUv),
                LARGE * (restUv2 + powerUv2()) / Math.max(1e-12, signalUv * signalUv));
        weight = Math.min(Math.min(1, weight * weight), weights.get(newest - 1) + 1 / (RECOVERY_SECONDS * gridHz));
        weights.set(newest, weight);
        correct(newest, errorUv, BRAIN_SECONDS * gridHz * restUv2 / weight);
        learn(newest - lag);
    }

    private void predict(long newest) {
        double kept = 1 - 1 / (WAVER_SECONDS * gridHz);
        phases.set(newest, phases.get(newest - 1) + pace + excessPace);
        excessPace *= kept;
        double variance = withPhase[0] + 2 * withPace[0] + paceVariance;
        double covariance = kept * (withPace[0] + paceVariance);
        for (int age = lag; age > 0; age--) {
            withPhase[age] = withPhase[age - 1] + withPace[age - 1];
            withPace[age] = kept * withPace[age - 1];
        }
        withPhase[0] = variance;
        withPace[0] = covariance;
        paceVariance = kept * kept * paceVariance + (1 - kept * kept) * WAVER * WAVER * pace * pace;
    }

    private void correct(long newest, double errorUv, double noiseUv2) {
        double ofPhase = withPhase[0];
        double ofPace = withPace[0];
        double scale = slopeUv / (slopeUv * slopeUv * ofPhase + noiseUv2);
        for (int age = 0; age <= lag; age++) {
            double share = withPhase[age] * scale;
            phases.add(newest - age, share * errorUv);
            withPhase[age] -= share * slopeUv * ofPhase;
            withPace[age] -= share * slopeUv * ofPace;
        }
        excessPace += ofPace * scale * errorUv;
        paceVariance -= ofPace * scale * slopeUv * ofPace;
        double lasting = excessPace / (PACE_SECONDS * gridHz);
        pace += lasting;
        excessPace -= lasting;
    }

    private void learn(long point) {
        double weight = weights.get(point);
        double waveUv = waveUv(phases.get(point));
        double restUv = meansUv.get(point) - waveUv;
        double mostUv = Math.sqrt(STRAY / 2 * restUv2);
        double boundedUv = Math.max(-mostUv, Math.min(mostUv, restUv));
        restUv2 += (boundedUv * boundedUv - restUv2) / (USUAL_SECONDS * gridHz);
        learnedSeconds = Math.min(MEMORY_SECONDS, learnedSeconds + weight / gridHz);
        Vectors.addScaled(termsUv, 2 * weight * boundedUv / (learnedSeconds * gridHz), waves, TERMS);
        // A signal that has lost its pulse strays too, so here only a large one does not count.
        double signalUv = meansUv.get(point);
        double rate = signalUv * signalUv < LARGE * (restUv2 + powerUv2()) ? 1 / (PRESENCE_SECONDS * gridHz) : 0;
        rate *= Math.max(weight, LEAST_WEIGHT);
        shown += rate * (signalUv * waveUv - shown);
        expected += rate * (waveUv * waveUv - expected);
        double beatSeconds = 2 * Math.PI / (pace * gridHz);
        locked = shown > ABSENT * expected
                && beatSeconds > 0.9 * PulseSearch.SHORTEST_SECONDS
                && beatSeconds < 1.1 * PulseSearch.LONGEST_SECONDS;
    }

    private double powerUv2() {
        return Vectors.dot(termsUv, termsUv, TERMS) / 2;
    }

    /** Also sets the waves and the slope for this phase. */
    private double waveUv(double radians) {
        harmonics(radians, turn, waves);
        slopeUv = 0;
        for (int term = 0; term < TERMS; term += 2) {
            slopeUv += (term / 2.0 + 1) * (termsUv[term + 1] * waves[term] - termsUv[term] * waves[term + 1]);
        }
        return Vectors.dot(termsUv, waves, TERMS);
    }
}
