/** Local singular spectrum analysis. */
@NullMarked
package eegedge.dsp.ssa;

import org.jspecify.annotations.NullMarked;
