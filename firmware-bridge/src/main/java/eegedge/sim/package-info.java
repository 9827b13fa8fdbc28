/** Emulated hardware, and the signals that feed it. */
@NullMarked
package eegedge.sim;

import org.jspecify.annotations.NullMarked;
