package eegedge.feature.internal;

import eegedge.stage.PassBand;

/**
 * What the stages have done to one channel, as far as it bears on the features.
 *
 * @param kept the frequencies that they left in
 * @param sought the Flags that they looked for
 */
public record ChannelHistory(PassBand kept, int sought) {}
