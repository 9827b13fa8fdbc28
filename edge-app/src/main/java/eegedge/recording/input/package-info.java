/** What every reader shares: limits, units, labels and the choice of channels. */
@NullMarked
package eegedge.recording.input;

import org.jspecify.annotations.NullMarked;
