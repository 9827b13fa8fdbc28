/** Kernels that are not part of the API. */
@NullMarked
package eegedge.dsp.internal;

import org.jspecify.annotations.NullMarked;
