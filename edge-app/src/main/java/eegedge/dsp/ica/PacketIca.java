package eegedge.dsp.ica;

import eegedge.dsp.linear.Vectors;
import eegedge.dsp.wavelet.Wavelet;
import eegedge.dsp.wavelet.WaveletPackets;

/**
 * Peng's single-channel method: three wavelet-packet bands under 7.5 Hz stand in for eye channels, FastICA unmixes
 * them and the channel, and the component most like the channel is taken as the EEG. Allocation-free.
 */
public final class PacketIca {
    /** The references end here, and the alpha band lies between the next two. */
    private static final double REFERENCE_TOP_HZ = 7.5;

    private static final double ALPHA_LOW_HZ = 8;
    private static final double ALPHA_HIGH_HZ = 13;
    private static final int REFERENCES = 3;

    private final WaveletPackets packets;
    private final FastIca ica;
    private final int[] referenceEdges;
    private final int alphaFromLeaf;
    private final int alphaToLeaf;
    private final int fewestSamples;
    private final int margin;
    private final double[][] mixtures;
    private final double[] rawAlpha;
    private final double[] component;

    /**
     * The leaves must be fine enough; see {@link #resolves}.
     *
     * @param margin the samples at each end where the references leak into the alpha band
     */
    public PacketIca(Wavelet wavelet, int levels, int length, int margin, double rateHz) {
        this.margin = margin;
        packets = new WaveletPackets(wavelet, levels, length);
        ica = new FastIca(REFERENCES + 1, length);
        double leafHz = leafHz(levels, rateHz);
        int top = (int) (REFERENCE_TOP_HZ / leafHz);
        // At the paper's rate these are 4, 2 and 1 leaves: the three packet nodes that cover 0 to 7.1 Hz.
        referenceEdges = new int[] {0, Math.round(top * 4 / 7f), Math.round(top * 6 / 7f), top};
        alphaFromLeaf = (int) Math.round(ALPHA_LOW_HZ / leafHz);
        alphaToLeaf = (int) Math.round(ALPHA_HIGH_HZ / leafHz);
        fewestSamples = (int) Math.ceil(rateHz);
        mixtures = new double[REFERENCES + 1][length];
        rawAlpha = new double[length];
        component = new double[length];
    }

    /** Whether so many levels give three separate references and an alpha band at this rate. */
    public static boolean resolves(int levels, double rateHz) {
        return REFERENCE_TOP_HZ / leafHz(levels, rateHz) >= 4 && rateHz >= 2 * ALPHA_HIGH_HZ;
    }

    /**
     * Replaces a signal by its share of the chosen component.
     *
     * @return false, with the signal unchanged, if under a second of it is usable
     */
    public boolean keepComponent(double[] signal, boolean[] usable) {
        int count = 0;
        for (boolean good : usable) {
            count += good ? 1 : 0;
        }
        if (count < fewestSamples) {
            return false;
        }
        for (int band = 0; band < REFERENCES; band++) {
            packets.band(signal, referenceEdges[band], referenceEdges[band + 1], mixtures[band]);
        }
        double[] channel = mixtures[REFERENCES];
        System.arraycopy(signal, 0, channel, 0, signal.length);
        int components = ica.fit(mixtures, usable);
        int chosen = 0;
        double share = 0;
        for (int index = 0; index < components; index++) {
            ica.component(index, component);
            double covariance = ica.meanProduct(component, channel);
            if (Math.abs(covariance) > Math.abs(share)) {
                chosen = index;
                share = covariance;
            }
        }
        ica.component(chosen, signal);
        Vectors.scale(signal, share, signal.length);
        return true;
    }

    /** As {@link #keepComponent}, then keeps its alpha wave, scaled to the channel's own by equation 2. */
    public boolean keepAlpha(double[] signal, boolean[] usable) {
        packets.band(signal, alphaFromLeaf, alphaToLeaf, rawAlpha);
        if (!keepComponent(signal, usable)) {
            return false;
        }
        packets.band(signal, alphaFromLeaf, alphaToLeaf, signal);
        double swing = peakToPeakSum(signal, usable);
        double ratio = swing > 0 ? peakToPeakSum(rawAlpha, usable) / swing : 0;
        double agreement = 0; // ICA leaves the sign open.
        for (int i = margin; i < signal.length - margin; i++) {
            agreement += usable[i] ? signal[i] * rawAlpha[i] : 0;
        }
        Vectors.scale(signal, Math.copySign(ratio, agreement), signal.length);
        return true;
    }

    /** The rises and falls between successive peaks add up to the sum of the steps' sizes. */
    private double peakToPeakSum(double[] wave, boolean[] usable) {
        double sum = 0;
        for (int i = margin; i < wave.length - margin; i++) {
            sum += usable[i] ? Math.abs(wave[i] - wave[i - 1]) : 0;
        }
        return sum;
    }

    private static double leafHz(int levels, double rateHz) {
        return rateHz / 2 / (1 << levels);
    }
}
