/** Files that can be read while they grow, for the recorder and for a subscriber. It is not API. */
@NullMarked
package eegedge.recording.recorder.internal;

import org.jspecify.annotations.NullMarked;
