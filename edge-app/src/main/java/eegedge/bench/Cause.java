package eegedge.bench;

import java.util.Locale;

/** Why a check fails, and what to do. The names in lower case are part of the JSON. */
enum Cause {
    DEAD_CHANNEL("dead channel", "It does not follow the chip's own test signal. Replace the board, or do without it."),
    NOISE("noise", "Run on battery, away from chargers and radios. If only this channel is noisy, it is damaged."),
    GAIN_ERROR(
            "gain error",
            "The chip's own test signal is the wrong size. If all channels agree, check the battery and the reference."),
    CLOCK("clock error", "Check the chip's clock source (the CLKSEL pin) and its supply."),
    NO_SIGNAL(
            "no signal",
            "Check this input's wire and jumper, the REF and BIAS wires, and that the generator is on and set right."),
    INPUT_LEVEL(
            "gain error before the chip",
            "Check bench.attenuator_ratio, the input's wiring, and that the generator is set for a high-Z load."),
    FREQUENCY("frequency error", "Check the generator's setting."),
    DISTORTION(
            "distortion", "If all channels agree, suspect the generator or the BIAS wire; else this input is damaged."),
    RESPONSE("uneven response", "Check the capacitors and resistors between the electrode and the chip."),
    SHALLOW_NOTCH(
            "shallow notch",
            "Check notch.mains_hz. A sample rate more than 0.5 % off moves the mains out of the notch."),
    ALPHA_ERROR("alpha power error", "A stage changes the alpha band: try again with --stages notch,bandpass."),
    SWAPPED_CHANNELS("swapped channels", "Exchange the wires, so that each input reaches its own channel."),
    CROSSTALK("crosstalk", "Check that the other jumpers were on the reference rail, and look for a solder bridge."),
    SAMPLE_LOSS("sample loss", "Stop other work on the host. With a Cyton, move the dongle nearer.");

    final String title;
    final String cure;

    Cause(String title, String cure) {
        this.title = title;
        this.cure = cure;
    }

    String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
