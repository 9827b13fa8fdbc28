/** Independent component analysis, and the single-channel method built on it. */
@NullMarked
package eegedge.dsp.ica;

import org.jspecify.annotations.NullMarked;
