package eegedge.dsp.artifact;

/**
 * The undecimated sym2 transform of a stream: pywt.swt with norm=True, each band shifted so that it is causal. Bands
 * run from the finest detail to the approximation.
 *
 * <p>The bands form a tight frame, so to {@link #rebuild} every coefficient gives the signal back.
 */
public final class UndecimatedWavelet {
    private static final double ROOT_3 = Math.sqrt(3);
    private static final double[] LOW = {(1 - ROOT_3) / 8, (3 - ROOT_3) / 8, (3 + ROOT_3) / 8, (1 + ROOT_3) / 8};
    private static final double[] HIGH = {-LOW[3], LOW[2], -LOW[1], LOW[0]};

    private final int levels;
    private final Trace[] levelInputs;
    private final Trace[] bands;
    private final double[][] atoms;

    /** Keeps at least the given number of coefficients in each band. */
    public UndecimatedWavelet(int levels, int keptSamples) {
        this.levels = levels;
        levelInputs = new Trace[levels];
        bands = new Trace[levels + 1];
        atoms = new double[levels + 1][];
        for (int band = 0; band <= levels; band++) {
            bands[band] = new Trace(keptSamples);
            atoms[band] = new double[span(Math.min(band + 1, levels)) + 1];
            if (band < levels) {
                levelInputs[band] = new Trace(span(band + 1));
            }
        }
        for (int lag = 0; lag <= span(levels); lag++) {
            add(lag, lag == 0 ? 1 : 0);
            for (int band = 0; band <= levels; band++) {
                if (lag < atoms[band].length) {
                    atoms[band][lag] = bands[band].get(lag);
                }
            }
        }
        clear();
    }

    /** How many samples back the coarsest coefficients of so many levels reach. */
    public static int span(int levels) {
        return (LOW.length - 1) * ((1 << levels) - 1);
    }

    public int bandCount() {
        return bands.length;
    }

    public Trace band(int band) {
        return bands[band];
    }

    public int span() {
        return span(levels);
    }

    /** Transforms a stretch with silence on both sides. Its coefficients run on for {@link #span()} past its end. */
    public void transform(double[] samples) {
        for (Trace trace : levelInputs) {
            trace.clear();
        }
        for (int i = 0; i < samples.length + span(); i++) {
            add(i, i < samples.length ? samples[i] : 0);
        }
    }

    /** Adds the waveform that one coefficient stands for. */
    public void rebuild(int band, int index, double coefficient, double[] samples) {
        double[] atom = atoms[band];
        for (int lag = Math.max(0, index + 1 - samples.length); lag < atom.length && lag <= index; lag++) {
            samples[index - lag] += coefficient * atom[lag];
        }
    }

    /** Takes the next sample, and works out each band's coefficient of the same index. */
    public void add(long index, double sample) {
        double smooth = sample;
        for (int level = 0; level < levels; level++) {
            Trace input = levelInputs[level];
            input.set(index, smooth);
            long step = 1L << level;
            double back1 = input.get(index - step);
            double back2 = input.get(index - 2 * step);
            double back3 = input.get(index - 3 * step);
            bands[level].set(index, HIGH[0] * smooth + HIGH[1] * back1 + HIGH[2] * back2 + HIGH[3] * back3);
            smooth = LOW[0] * smooth + LOW[1] * back1 + LOW[2] * back2 + LOW[3] * back3;
        }
        bands[levels].set(index, smooth);
    }

    public void clear() {
        for (Trace trace : levelInputs) {
            trace.clear();
        }
        for (Trace trace : bands) {
            trace.clear();
        }
    }
}
