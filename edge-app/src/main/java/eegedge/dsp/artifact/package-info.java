/** The kernels of the stages that find and remove blinks and spikes. */
@NullMarked
package eegedge.dsp.artifact;

import org.jspecify.annotations.NullMarked;
