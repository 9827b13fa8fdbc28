/** Linear algebra that allocates nothing once built. */
@NullMarked
package eegedge.dsp.linear;

import org.jspecify.annotations.NullMarked;
