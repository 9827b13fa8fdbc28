package eegedge.dsp.wavelet;

import java.util.Arrays;

/**
 * Cuts a band out of signals of one length with a wavelet packet tree. The 2^levels leaves are numbered by
 * frequency. Only nodes that an edge of the band runs through are split, so the fewest are used. Allocation-free.
 */
public final class WaveletPackets {
    private final FilterBank bank;
    private final double[][] lows;
    private final double[][] highs;

    public WaveletPackets(Wavelet wavelet, int levels, int length) {
        bank = new FilterBank(wavelet, length);
        lows = new double[levels][];
        highs = new double[levels][];
        for (int level = 0, size = length; level < levels; level++) {
            size = wavelet.halfLength(size);
            lows[level] = new double[size];
            highs[level] = new double[size];
        }
    }

    /** Rebuilds the signal from the leaves {@code fromLeaf} up to but not including {@code toLeaf}. */
    public void band(double[] signal, int fromLeaf, int toLeaf, double[] out) {
        System.arraycopy(signal, 0, out, 0, out.length);
        keep(out, 0, 0, fromLeaf, toLeaf);
    }

    private void keep(double[] node, int level, int position, int fromLeaf, int toLeaf) {
        int leaves = 1 << (lows.length - level);
        int first = position * leaves;
        if (first >= toLeaf || first + leaves <= fromLeaf) {
            Arrays.fill(node, 0);
        } else if (first < fromLeaf || first + leaves > toLeaf) {
            bank.split(node, node.length, lows[level], highs[level]);
            // Decimation mirrors the spectrum of every odd node, so its low-pass child is the higher in frequency.
            int mirrored = position % 2;
            keep(lows[level], level + 1, 2 * position + mirrored, fromLeaf, toLeaf);
            keep(highs[level], level + 1, 2 * position + 1 - mirrored, fromLeaf, toLeaf);
            bank.merge(lows[level], highs[level], node, node.length);
        }
    }
}
