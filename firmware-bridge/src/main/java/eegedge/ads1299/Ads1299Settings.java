package eegedge.ads1299;

import eegedge.error.InputException;
import java.util.List;

/**
 * How to run a board of ADS1299s.
 *
 * @param board its name in the stream's format
 * @param inputs the inputs to read, counted from 1 across all chips; empty for all
 * @param names one for each input that is read; empty to call them ch1, ch2 and so on
 * @param gains one for each input that is read, or one for all
 * @param daisyChips the number of chips behind each chip select
 * @param leadOffNanoamps the direct current that finds a loose electrode; 0 for none
 * @param led whether the chip's GPIO4 lights an LED; otherwise its GPIO pins stay inputs
 */
public record Ads1299Settings(
        String board,
        int rateHz,
        List<Integer> inputs,
        List<String> names,
        List<Integer> gains,
        int daisyChips,
        Reference reference,
        Bias bias,
        int leadOffNanoamps,
        double seriesOhms,
        int spiHz,
        boolean led) {
    public static final List<Integer> RATES_HZ = List.of(250, 500, 1000, 2000);
    /** In the order of their register codes. */
    public static final List<Integer> GAINS = List.of(1, 2, 4, 6, 8, 12, 24);
    /** The chip also offers 6 and 24 microamps, which must not go through a person. */
    public static final List<Integer> LEAD_OFF_NANOAMPS = List.of(0, 6, 24);
    /** Any faster, and the chip could not decode one command byte before the next. */
    public static final int MAX_SPI_HZ = 4_000_000;

    /** Where the electrodes are wired. A sample is always the electrode less its reference. */
    public enum Reference {
        /** Electrodes on the P inputs, one reference on SRB1. */
        SRB1,
        /** Electrodes on the N inputs, one reference on SRB2. */
        SRB2,
        /** A pair of electrodes for each channel. */
        DIFFERENTIAL
    }

    /** What the bias electrode does. */
    public enum Bias {
        /** It holds the body at mid-supply. */
        FIXED,
        /** It also feeds back the inputs' common mode. */
        DRIVEN,
        OFF
    }

    public Ads1299Settings {
        inputs = List.copyOf(inputs);
        names = List.copyOf(names);
        gains = List.copyOf(gains);
        require(RATES_HZ.contains(rateHz), "the sample rate must be one of " + RATES_HZ);
        require(!gains.isEmpty() && GAINS.containsAll(gains), "each gain must be one of " + GAINS);
        require(
                LEAD_OFF_NANOAMPS.contains(leadOffNanoamps),
                "the lead-off current must be 0, 6 or 24 nA: the electrodes are on a person");
        require(spiHz > 0 && spiHz <= MAX_SPI_HZ, "the SPI clock must be at most " + MAX_SPI_HZ + " Hz");
        require(daisyChips >= 1, "a daisy chain has at least one chip");
    }

    private static void require(boolean condition, String rule) {
        if (!condition) {
            throw new InputException(rule);
        }
    }
}
