package eegedge.dsp.wavelet;

/** The level of white noise in a signal: the median size of its finest details over 0.6745. Allocation-free. */
public final class NoiseEstimator {
    private static final double MEDIAN_SIZE_OF_UNIT_NOISE = 0.6745;
    private static final int FEWEST_DETAILS = 16;

    private final WaveletTransform finest;
    /** Doubles that are not negative sort as their bits do, and integers compare without a branch. */
    private final long[] sizes;

    public NoiseEstimator(Wavelet wavelet, int length) {
        finest = new WaveletTransform(wavelet, 1, length);
        sizes = new long[wavelet.halfLength(length)];
    }

    /** The standard deviation among the usable samples, or NaN if they are too few. */
    public double sigma(double[] signal, boolean[] usable) {
        finest.decompose(signal);
        return sigmaOfUsable(finest.band(0), usable);
    }

    double sigmaOfAll(double[] details) {
        for (int i = 0; i < details.length; i++) {
            sizes[i] = Double.doubleToRawLongBits(Math.abs(details[i]));
        }
        return median(details.length) / MEDIAN_SIZE_OF_UNIT_NOISE;
    }

    double sigmaOfUsable(double[] details, boolean[] usable) {
        int first = finest.sampleOf(0, 0);
        int count = 0;
        for (int i = 0; i < details.length; i++) {
            if (usable[Math.max(0, Math.min(usable.length - 1, first + 2 * i))]) {
                sizes[count++] = Double.doubleToRawLongBits(Math.abs(details[i]));
            }
        }
        return count < FEWEST_DETAILS ? Double.NaN : median(count) / MEDIAN_SIZE_OF_UNIT_NOISE;
    }

    private double median(int count) {
        long upper = select(count / 2, count);
        long lower = count % 2 == 1 ? upper : 0;
        for (int i = 0; i < count / 2; i++) {
            lower = Math.max(lower, sizes[i]);
        }
        return (Double.longBitsToDouble(lower) + Double.longBitsToDouble(upper)) / 2;
    }

    /** Quickselect. It leaves nothing larger before the rank. */
    private long select(int rank, int count) {
        int from = 0;
        int to = count;
        while (true) {
            long a = sizes[from];
            long b = sizes[(from + to) >>> 1];
            long pivot = Math.max(Math.min(a, b), Math.min(Math.max(a, b), sizes[to - 1]));
            int below = moveForward(from, to, pivot);
            if (rank < below) {
                to = below;
            } else if (below > from) {
                from = below;
            } else {
                from = moveForward(from, to, pivot + 1);
                if (rank < from) {
                    return pivot;
                }
            }
        }
    }

    /** Moves the values under the limit to the front of the range, and gives where they end. */
    private int moveForward(int from, int to, long limit) {
        int end = from;
        for (int i = from; i < to; i++) {
            long size = sizes[i];
            sizes[i] = sizes[end];
            sizes[end] = size;
            end += (int) ((size - limit) >>> 63);
        }
        return end;
    }
}
