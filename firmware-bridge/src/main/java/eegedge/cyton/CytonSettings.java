package eegedge.cyton;

import eegedge.frontend.Channel;
import java.util.List;
import java.util.function.Function;

/**
 * How to set up a Cyton.
 *
 * @param useDaisy false leaves a fitted Daisy unused, for 8 channels at 250 Hz
 * @param inputs those that become channels, in order and counted from 1; empty means all
 * @param channels gives the names and gains for the inputs in use, once the board has said whether it has 8 or 16
 */
public record CytonSettings(
        String port, boolean useDaisy, List<Integer> inputs, Function<List<Integer>, List<Channel>> channels) {}
