package eegedge.cyton;

import eegedge.frontend.Channel;
import java.util.List;
import java.util.function.IntFunction;

/**
 * How to set up a Cyton.
 *
 * @param useDaisy false leaves a fitted Daisy unused, for 8 channels at 250 Hz
 * @param channels gives the names and gains, once the board has said whether it has 8 channels or 16
 */
public record CytonSettings(String port, boolean useDaisy, IntFunction<List<Channel>> channels) {}
