/** BrainVision's three files: a header, the samples and the markers. */
@NullMarked
package eegedge.recording.brainvision.internal;

import org.jspecify.annotations.NullMarked;
