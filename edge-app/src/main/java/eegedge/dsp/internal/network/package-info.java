/** The network of the stage {@code learned}. It is not part of the API. */
@NullMarked
package eegedge.dsp.internal.network;

import org.jspecify.annotations.NullMarked;
