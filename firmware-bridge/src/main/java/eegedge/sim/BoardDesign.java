package eegedge.sim;

import java.util.List;

/**
 * How an emulated board is built.
 *
 * @param oscillatorErrors for each bus, how fast its chips' clock runs, as a fraction; its size is the number of buses
 * @param electrodeOhms for each input; the list repeats where it is shorter
 * @param startPinHigh whether the chips convert without being told to
 * @param bitBetweenChips whether a daisy chain puts a spare bit after each chip's frame
 */
public record BoardDesign(
        int channelsPerChip,
        int daisyChips,
        List<Double> oscillatorErrors,
        Wiring wiring,
        List<Double> electrodeOhms,
        double seriesOhms,
        int spiHz,
        boolean startPinHigh,
        boolean bitBetweenChips) {
    /** The pins that the electrodes are on. */
    public enum Wiring {
        P_AGAINST_SRB1,
        N_AGAINST_SRB2,
        PAIRS
    }

    public int inputsPerBus() {
        return channelsPerChip * daisyChips;
    }

    public int inputs() {
        return inputsPerBus() * oscillatorErrors.size();
    }
}
