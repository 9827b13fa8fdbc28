/** Empirical mode decomposition. */
@NullMarked
package eegedge.dsp.emd;

import org.jspecify.annotations.NullMarked;
