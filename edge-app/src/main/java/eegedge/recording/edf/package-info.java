/** EDF, EDF+, BDF and BDF+. */
@NullMarked
package eegedge.recording.edf;

import org.jspecify.annotations.NullMarked;
