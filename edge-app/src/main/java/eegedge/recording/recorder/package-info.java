/** Records on the device. */
@NullMarked
package eegedge.recording.recorder;

import org.jspecify.annotations.NullMarked;
