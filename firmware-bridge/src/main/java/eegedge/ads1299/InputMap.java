package eegedge.ads1299;

import eegedge.error.InputException;
import eegedge.frontend.Channel;
import eegedge.frontend.ChannelLists;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** Which of a board's inputs become which channels of the stream, and at what gain. */
final class InputMap {
    private final int channelsPerChip;
    private final int inputsPerBus;
    private final int[] inputs;
    private final boolean[][] used;
    private final int[][] chipGains;
    private final List<Channel> channels;

    InputMap(Ads1299Settings settings, int buses, int channelsPerChip) {
        this.channelsPerChip = channelsPerChip;
        inputsPerBus = channelsPerChip * settings.daisyChips();
        int total = buses * inputsPerBus;
        inputs = settings.inputs().isEmpty()
                ? IntStream.range(0, total).toArray()
                : settings.inputs().stream().mapToInt(number -> number - 1).toArray();
        channels = ChannelLists.ads1299(
                Arrays.stream(inputs).mapToObj(input -> "ch" + (input + 1)).toList(),
                settings.names(),
                settings.gains());
        used = new boolean[buses][inputsPerBus];
        chipGains = new int[buses][channelsPerChip];
        for (int channel = 0; channel < inputs.length; channel++) {
            int input = inputs[channel];
            if (input < 0 || input >= total || used[input / inputsPerBus][input % inputsPerBus]) {
                throw new InputException("ads1299.inputs cannot take input " + (input + 1)
                        + "; list each of this board's inputs, 1 to " + total + ", at most once");
            }
            add(input, Objects.requireNonNull(channels.get(channel).gain()));
        }
    }

    private void add(int input, int gain) {
        int[] gains = chipGains[input / inputsPerBus];
        int slot = input % channelsPerChip;
        if (gains[slot] != 0 && gains[slot] != gain) {
            throw new InputException("daisy-chained chips share their settings; in ads1299.gain, give input "
                    + (input + 1) + " the gain of the same input on the other chips, " + gains[slot]);
        }
        gains[slot] = gain;
        used[input / inputsPerBus][input % inputsPerBus] = true;
    }

    List<Channel> channels() {
        return channels;
    }

    /** The input of a channel, counted from 0 across all buses. */
    int input(int channel) {
        return inputs[channel];
    }

    int bus(int channel) {
        return inputs[channel] / inputsPerBus;
    }

    /** A channel's bit in the registers that have one for each input. The chips of a chain share it. */
    int registerBit(int channel) {
        return 1 << (inputs[channel] % channelsPerChip);
    }

    int inputsPerBus() {
        return inputsPerBus;
    }

    boolean[] used(int bus) {
        return used[bus];
    }

    /** The gain of each channel of this bus's chips, or 0 where none of them uses it. */
    int[] chipGains(int bus) {
        return chipGains[bus];
    }
}
