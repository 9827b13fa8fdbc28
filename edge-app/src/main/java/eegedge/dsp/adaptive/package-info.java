/** Filters that learn to predict one signal from others. */
@NullMarked
package eegedge.dsp.adaptive;

import org.jspecify.annotations.NullMarked;
