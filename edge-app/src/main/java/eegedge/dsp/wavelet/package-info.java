/** Decimated wavelet transforms, packets and shrinkage. */
@NullMarked
package eegedge.dsp.wavelet;

import org.jspecify.annotations.NullMarked;
