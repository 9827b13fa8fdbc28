/** Signal-processing kernels, which do no I/O. */
@NullMarked
package eegedge.dsp;

import org.jspecify.annotations.NullMarked;
