/** Power spectra. */
@NullMarked
package eegedge.dsp.spectrum;

import org.jspecify.annotations.NullMarked;
