package eegedge.feature.internal;

import eegedge.stage.PassBand;

/**
 * What the stages have done to one channel, as far as it bears on the features.
 *
 * @param kept the frequencies that they left in
 * @param sought the Flags that they looked for
 * @param vouchedFor those of them that stages of the default chain looked for, whose misses the verdicts know
 * @param unfamiliar whether any other stage may have corrected it
 */
public record ChannelHistory(PassBand kept, int sought, int vouchedFor, boolean unfamiliar) {}
