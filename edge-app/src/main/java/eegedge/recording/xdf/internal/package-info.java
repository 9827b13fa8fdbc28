/** XDF, which LSL's recorder writes. */
@NullMarked
package eegedge.recording.xdf.internal;

import org.jspecify.annotations.NullMarked;
