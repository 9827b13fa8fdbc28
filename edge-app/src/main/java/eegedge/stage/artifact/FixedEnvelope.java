package eegedge.stage.artifact;

/**
 * The envelope of a window in {@link Fixed} values: the magnitude of its analytic signal, as scipy.signal.hilbert gives
 * it. That is the window with its negative frequencies dropped and its positive ones doubled.
 *
 * <p>The forward FFT halves at each pass, so no bin outgrows the largest sample. On the way back no sum can exceed
 * that sample by more than twice the root of the size, which is 6 guard bits for a size of 1024.
 */
final class FixedEnvelope {
    private final int size;
    private final long[] real;
    private final long[] imaginary;
    private final int[] cosines;
    private final int[] sines;

    /** @param size a power of two */
    FixedEnvelope(int size) {
        this.size = size;
        real = new long[size];
        imaginary = new long[size];
        cosines = new int[size / 2];
        sines = new int[size / 2];
        for (int i = 0; i < size / 2; i++) {
            cosines[i] = (int) Fixed.gain(StrictMath.cos(2 * Math.PI * i / size));
            sines[i] = (int) Fixed.gain(StrictMath.sin(2 * Math.PI * i / size));
        }
    }

    /** Sets one sample of the window, which is treated as one period. Set them all before each transform. */
    void set(int index, long value) {
        real[index] = value;
        imaginary[index] = 0;
    }

    void transform() {
        forward();
        // In bit-reversed order, 0 Hz and half the rate come first, and the negative frequencies are the odd bins.
        for (int bin = 2; bin < size; bin++) {
            int weight = bin % 2 == 0 ? 2 : 0;
            real[bin] *= weight;
            imaginary[bin] *= weight;
        }
        back();
    }

    long at(int index) {
        return Fixed.hypot(real[index], imaginary[index]);
    }

    /** By decimation in frequency, which leaves the bins in bit-reversed order. */
    private void forward() {
        for (int half = size / 2, stride = 1; half > 0; half /= 2, stride *= 2) {
            for (int start = 0; start < size; start += 2 * half) {
                for (int a = start, b = start + half, turn = 0; a < start + half; a++, b++, turn += stride) {
                    long re = (real[a] - real[b]) >> 1;
                    long im = (imaginary[a] - imaginary[b]) >> 1;
                    real[a] -= re;
                    imaginary[a] -= im;
                    real[b] = Fixed.times(re, cosines[turn]) + Fixed.times(im, sines[turn]);
                    imaginary[b] = Fixed.times(im, cosines[turn]) - Fixed.times(re, sines[turn]);
                }
            }
        }
    }

    /** By decimation in time, which starts from that order. */
    private void back() {
        for (int half = 1, stride = size / 2; half < size; half *= 2, stride /= 2) {
            for (int start = 0; start < size; start += 2 * half) {
                for (int a = start, b = start + half, turn = 0; a < start + half; a++, b++, turn += stride) {
                    long re = Fixed.times(real[b], cosines[turn]) - Fixed.times(imaginary[b], sines[turn]);
                    long im = Fixed.times(imaginary[b], cosines[turn]) + Fixed.times(real[b], sines[turn]);
                    real[b] = real[a] - re;
                    imaginary[b] = imaginary[a] - im;
                    real[a] += re;
                    imaginary[a] += im;
                }
            }
        }
    }
}
