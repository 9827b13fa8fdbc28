package eegedge.stage.artifact;

import eegedge.dsp.AnalyticSignal;
import eegedge.dsp.artifact.DriftBlocker;
import eegedge.dsp.artifact.Ramp;
import eegedge.dsp.artifact.RunningScale;
import eegedge.dsp.artifact.Trace;
import eegedge.dsp.artifact.UndecimatedWavelet;
import eegedge.dsp.filter.Biquad;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The two spike stages in doubles, at their default thresholds, over a whole unflagged signal and without delay. */
final class SpikesInDoubles {
    private final double rateHz;
    private final double[] out;
    private final Trace input;

    private record Peak(int at, double sigma) {}

    private SpikesInDoubles(double[] signal, double rateHz) {
        this.rateHz = rateHz;
        out = signal.clone();
        input = new Trace(signal.length + samples(4));
        DriftBlocker blocker = new DriftBlocker(0.05, rateHz);
        for (int i = 0; i < signal.length; i++) {
            input.set(i, blocker.next(signal[i]));
        }
    }

    static double[] wavelet(double[] signal, double rateHz, List<Biquad> filters) {
        SpikesInDoubles stage = new SpikesInDoubles(signal, rateHz);
        for (Peak peak : stage.lonePeaks(6, stage.samples(0.1), stage.samples(0.25))) {
            stage.removeSpikeOrPop(peak, signal, filters);
        }
        return stage.out;
    }

    static double[] asef(double[] signal, double rateHz) {
        SpikesInDoubles stage = new SpikesInDoubles(signal, rateHz);
        stage.lonePeaks(5 * Math.sqrt(Math.PI / 2), stage.samples(0.06), stage.samples(0.12))
                .forEach(stage::flatten);
        return stage.out;
    }

    private int samples(double seconds) {
        return (int) Math.max(1, Math.round(seconds * rateHz));
    }

    private static double[] array(int length, IntToDoubleFunction element) {
        return IntStream.range(0, length).mapToDouble(element).toArray();
    }

    private List<Peak> lonePeaks(double threshold, int core, int lookAhead) {
        List<Peak> peaks = new ArrayList<>();
        RunningScale scale = new RunningScale(rateHz);
        int quietFrom = 0;
        for (int now = 0; now < out.length; now++) {
            scale.add(input.get(now));
            int at = now - lookAhead;
            double size = Math.abs(input.get(at));
            if (size > threshold * scale.sigma()
                    && at >= quietFrom
                    && size >= input.peak(at - core, at + core)
                    && size > 1.7 * input.peak(at + core, now + 1)
                    && size > 1.7 * input.peak(at - samples(0.7), at - core)
                    && input.swings(at - core, now, 0.5 * size) <= 3
                    && (secondsDownTo(0.5, at, -1, core) + secondsDownTo(0.5, at, 1, core) <= 0.06
                            || secondsDownTo(0.25, at, -1, core) - secondsDownTo(0.75, at, -1, core) <= 0.012)) {
                quietFrom = now + core;
                if (!endsATrain(at)) {
                    peaks.add(new Peak(at, scale.sigma()));
                }
            }
        }
        return peaks;
    }

    private double secondsDownTo(double share, int at, int way, int core) {
        for (int i = 1; i <= core; i++) {
            double last = input.get(at + way * (i - 1L)) / input.get(at);
            double next = input.get(at + (long) way * i) / input.get(at);
            if (next < share) {
                return (i - (share - next) / (last - next)) / rateHz;
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    private boolean endsATrain(int at) {
        return IntStream.rangeClosed(samples(0.7), samples(1.35))
                .filter(interval -> isAlike(at, at - interval))
                .anyMatch(interval -> IntStream.rangeClosed(-15 * interval / 100, 15 * interval / 100)
                        .anyMatch(slack -> isAlike(at, at - 2 * interval - slack)));
    }

    private boolean isAlike(int at, int other) {
        double share = input.get(other) / input.get(at);
        return share > 1 / 2.3 && share < 2.3;
    }

    private void removeSpikeOrPop(Peak peak, double[] signal, List<Biquad> filters) {
        int first = peak.at - samples(0.1);
        double[] window =
                array(samples(0.1) + samples(0.25) + 1, i -> input.get(first + i) - signal[first + i] + out[first + i]);
        boolean tailed = Math.abs(window[samples(0.1)]) > 9 * peak.sigma;
        double[] spike = spike(window, first, peak.sigma, tailed ? filters : List.of());
        double[] pop = pop(window, filters);
        double[] artifact = spike;
        if (tailed && misfit(window, pop) < 1.7 * misfit(window, spike)) {
            double[] edge = spike(array(window.length, i -> window[i] - pop[i]), first, peak.sigma, List.of());
            artifact = array(pop.length, i -> pop[i] + edge[i]);
        }
        for (int i = 0; i < artifact.length && first + i < out.length; i++) {
            out[first + i] -= artifact[i];
        }
    }

    private double[] spike(double[] window, int first, double sigma, List<Biquad> filters) {
        int levels = (int) Math.max(1, Math.round(Math.log(rateHz / 4) / Math.log(2)) - 1);
        int background = samples(2.5);
        UndecimatedWavelet signal = new UndecimatedWavelet(levels, 2 * background);
        UndecimatedWavelet pilot = new UndecimatedWavelet(levels, 2 * background);
        signal.transform(array(background, i -> input.get(first - background + i)));
        double[] sigmas = array(levels + 1, band -> {
            RunningScale scale = new RunningScale(rateHz);
            IntStream.range(0, background)
                    .forEach(i -> scale.add(signal.band(band).get(i)));
            return Math.min(scale.sigma(), sigma);
        });
        int fade = samples(0.02);
        signal.transform(array(
                window.length, i -> window[i] * Ramp.between(0, fade, Math.min(i + 1, window.length - i))));
        double[] spike = new double[window.length];
        int[] span = {};
        for (boolean wiener : new boolean[] {false, true}) {
            pilot.transform(spike);
            Arrays.fill(spike, 0);
            for (int band = 0; band <= levels; band++) {
                for (int i = 0; i < spike.length + signal.span(); i++) {
                    double size = Math.abs((wiener ? pilot : signal).band(band).get(i)) / sigmas[band];
                    double share = wiener ? size * size / (1 + size * size) : Ramp.between(1.5, 3, size);
                    signal.rebuild(band, i, share * signal.band(band).get(i), spike);
                }
            }
            span = confine(spike, 1.5 * sigma);
        }
        return withRinging(spike, span[0], span[1], filters);
    }

    private int[] confine(double[] spike, double edge) {
        int fade = samples(0.02);
        int first = samples(0.1);
        int last = first;
        for (int i = first; i >= 0 && i >= first - fade; i--) {
            first = Math.abs(spike[i]) > edge ? i : first;
        }
        for (int i = last; i < spike.length && i <= last + fade; i++) {
            last = Math.abs(spike[i]) > edge ? i : last;
        }
        int from = Math.max(0, first - fade);
        int to = Math.min(spike.length, last + fade + 1);
        Arrays.setAll(spike, i -> spike[i] * Ramp.between(0, fade, Math.min(i + 1 - from, to - i)));
        return new int[] {from, to};
    }

    /** It undoes the high-pass by long division, where the stage has a table of the inverse. */
    private double[] withRinging(double[] spike, int from, int to, List<Biquad> filters) {
        List<Biquad> highPass = filters.stream()
                .filter(section -> Biquad.gain(List.of(section), 0, rateHz) < 0.5)
                .toList();
        double[] response = faded(Biquad.filter(highPass, array(samples(2), i -> i == 0 ? 1 : 0)));
        double[] unfiltered = new double[to];
        double[] whole = Arrays.copyOf(spike, response.length);
        for (int i = from; i < whole.length; i++) {
            double swing = 0;
            for (int cause = from; cause < Math.min(i, to); cause++) {
                swing += unfiltered[cause] * response[i - cause];
            }
            if (i < to) {
                unfiltered[i] = (spike[i] - swing) / response[0];
            }
            whole[i] += swing * Ramp.between(to - samples(0.02), to, i);
        }
        return whole;
    }

    private double[] pop(double[] window, List<Biquad> filters) {
        double[] white = whitened(window, 1);
        double[] best = new double[samples(2)];
        double mostExplained = 0;
        for (int decay = 0; decay < 11; decay++) {
            double decaySamples = 0.014 * Math.pow(2, decay / 2.0) * rateHz;
            double[] shape = faded(Biquad.filter(filters, array(best.length, i -> Math.exp(-i / decaySamples))));
            double[] pattern = whitened(Arrays.copyOf(shape, samples(0.25) + 1), 0);
            double energy = Arrays.stream(pattern).map(x -> x * x).sum();
            for (int onset = 1; onset <= samples(0.1); onset++) {
                int start = onset;
                double height = Arrays.stream(array(pattern.length, i -> pattern[i] * white[start + i]))
                                .sum()
                        / energy;
                if (height * height * energy > mostExplained) {
                    mostExplained = height * height * energy;
                    best = array(best.length, i -> i < start ? 0 : height * shape[i - start]);
                }
            }
        }
        return best;
    }

    private static double[] faded(double[] tail) {
        return array(tail.length, i -> tail[i] * Ramp.between(tail.length, 0.75 * tail.length, i));
    }

    /** A window's first sample has no known one before it, and a shape's has a zero. */
    private double[] whitened(double[] signal, int first) {
        double leak = Math.exp(-2 * Math.PI * 4 / rateHz);
        return array(
                signal.length,
                i -> IntStream.rangeClosed(Math.max(first, i + 1 - samples(0.02)), i)
                        .mapToDouble(at -> signal[at] - (at == 0 ? 0 : leak * signal[at - 1]))
                        .sum());
    }

    private double misfit(double[] window, double[] estimate) {
        double[] left = whitened(array(window.length, i -> window[i] - estimate[i]), 1);
        return Math.sqrt(Arrays.stream(left).map(x -> x * x).sum());
    }

    private void flatten(Peak peak) {
        int core = samples(0.06);
        int size = 2 * Integer.highestOneBit(samples(1.2));
        int middle = size - 1 - samples(0.12);
        AnalyticSignal analytic = new AnalyticSignal(size);
        analytic.transform(array(
                size, i -> input.get(peak.at - middle + i) * Ramp.between(0, core, Math.min(i + 1, size - i))));
        int before = middle - core;
        double[] bell = array(before, i -> Ramp.between(0, before / 2.0, Math.min(i + 1, before - i)));
        double weighted = Arrays.stream(array(before, i -> bell[i] * analytic.envelope(i)))
                .sum();
        double usual = Math.max(weighted / Arrays.stream(bell).sum(), peak.sigma);
        if (analytic.envelope(middle) <= 5 * usual) {
            return;
        }
        for (int offset = 1 - core; offset < core; offset++) {
            double envelope = analytic.envelope(middle + offset);
            double share = Ramp.between(1, 3, envelope / usual) * Ramp.between(core, core / 2.0, Math.abs(offset));
            out[peak.at + offset] -= share * (1 - usual / envelope) * input.get(peak.at + offset);
        }
    }
}
