/** Melia's low-passed envelope and the bound on its bandwidth. */
@NullMarked
package eegedge.dsp.envelope;

import org.jspecify.annotations.NullMarked;
