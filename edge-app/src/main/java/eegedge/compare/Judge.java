package eegedge.compare;

import eegedge.report.PackedSeries;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Scores runs against one reference, all on the same samples, and keeps as much of them as a page can hold. */
final class Judge {
    private static final int MOST_DRAWN_CHANNELS = 16;
    /** At under two characters each, this keeps the page near 7 MB. */
    private static final int MOST_DRAWN_VALUES = 4_000_000;

    private static final int MOST_DRAWN_SAMPLES = 150_000;
    private static final double COARSEST_STEP_MICROVOLTS = 0.1;
    private static final double FINEST_STEP_MICROVOLTS = 1e-4;

    final Run reference;
    final int drawnChannels;
    final int drawnSamples;
    private final BitSet[] scored;

    /** The reference is the filtered truth, or else the filtered input again. */
    Judge(Run filteredInput, Run reference, int signalsToDraw) {
        this.reference = reference;
        scored = new BitSet[reference.measured.length];
        for (int channel = 0; channel < scored.length; channel++) {
            scored[channel] = (BitSet) reference.measured[channel].clone();
            scored[channel].and(filteredInput.measured[channel]);
        }
        drawnChannels = Math.min(MOST_DRAWN_CHANNELS, scored.length);
        drawnSamples = Math.min(
                reference.length(), Math.min(MOST_DRAWN_SAMPLES, MOST_DRAWN_VALUES / drawnChannels / signalsToDraw));
    }

    /** The share of a channel's samples that count, from 0 to 1. */
    double scoredShare(int channel) {
        return (double) scored[channel].cardinality() / Math.max(1, reference.length());
    }

    BitSet drawnButNotScored(int channel) {
        BitSet left = scored[channel].get(0, drawnSamples);
        left.flip(0, drawnSamples);
        return left;
    }

    Outcome judge(Method method, Run run) {
        List<Score> scores = new ArrayList<>();
        List<Picture> pictures = new ArrayList<>();
        for (int channel = 0; channel < scored.length; channel++) {
            float[] wanted = reference.microvolts[channel];
            float[] output = run.microvolts[channel];
            CrossSpectrum spectrum = new CrossSpectrum(wanted, output, scored[channel], run.rateHz);
            Score score = Score.of(wanted, output, scored[channel], spectrum, run.rateHz);
            scores.add(score);
            if (channel < drawnChannels) {
                pictures.add(new Picture(new PackedSeries(output, 0, drawnSamples, step(score)), spectrum.second));
            }
        }
        return new Outcome(method, scores, pictures, run.delaySeconds, run.cpuMillisPerSecond, unsettledShare(run));
    }

    private double unsettledShare(Run run) {
        long all = 0;
        long unsettled = 0;
        for (int channel = 0; channel < scored.length; channel++) {
            BitSet left = (BitSet) scored[channel].clone();
            all += left.cardinality();
            left.andNot(run.measured[channel]);
            unsettled += left.cardinality();
        }
        return (double) unsettled / Math.max(1, all);
    }

    /** A power of ten, at most a hundredth of the reference's rms. */
    private static double step(Score score) {
        double step = Math.pow(10, Math.floor(Math.log10(Math.sqrt(score.referenceEnergy() / score.samples()) / 100)));
        return step < COARSEST_STEP_MICROVOLTS ? Math.max(step, FINEST_STEP_MICROVOLTS) : COARSEST_STEP_MICROVOLTS;
    }
}
