/** Filter designs, and the fixed-point kernels that run them. */
@NullMarked
package eegedge.dsp.filter;

import org.jspecify.annotations.NullMarked;
