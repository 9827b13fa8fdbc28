package eegedge.dsp.wavelet;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A two-channel filter bank, with the names and conventions of PyWavelets. Immutable. */
public final class Wavelet {
    private static final Map<String, String> TABLE = readTable();

    /** haar, db1-20, sym2-20, coif1-5, the bior family and dmey. */
    public static final List<String> NAMES = List.copyOf(TABLE.keySet());

    final double[] analysisLow;
    final double[] analysisHigh;
    final double[] synthesisLow;
    final double[] synthesisHigh;

    private Wavelet(double[] analysisLow, double[] synthesisLow) {
        this.analysisLow = analysisLow;
        this.synthesisLow = synthesisLow;
        analysisHigh = new double[analysisLow.length];
        synthesisHigh = new double[analysisLow.length];
        for (int k = 0; k < analysisLow.length; k++) {
            int sign = k % 2 == 0 ? 1 : -1;
            analysisHigh[k] = -sign * synthesisLow[k];
            synthesisHigh[k] = sign * analysisLow[k];
        }
    }

    /** One of {@link #NAMES}. */
    public static Wavelet named(String name) {
        String entry = TABLE.get(name);
        if (entry == null) {
            throw new IllegalArgumentException("no wavelet is named " + name);
        }
        String[] filters = entry.split("/", -1);
        double[] analysis = parse(filters[0]);
        double[] reversed = new double[analysis.length];
        Arrays.setAll(reversed, k -> analysis[analysis.length - 1 - k]);
        return new Wavelet(analysis, filters.length > 1 ? parse(filters[1]) : reversed);
    }

    /** The length of each filter, which is even. */
    public int taps() {
        return analysisLow.length;
    }

    /** The length of each half when a signal of this length is split. */
    int halfLength(int length) {
        return (length + taps() - 1) / 2;
    }

    private static double[] parse(String numbers) {
        return Arrays.stream(numbers.strip().split("\\s+"))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    private static Map<String, String> readTable() {
        Map<String, String> table = new LinkedHashMap<>();
        for (String entry : WaveletTable.FILTERS.split(";", -1)) {
            int colon = entry.indexOf(':');
            if (colon > 0) {
                table.put(entry.substring(0, colon).strip(), entry.substring(colon + 1));
            }
        }
        return table;
    }
}
