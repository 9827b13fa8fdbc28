/** The parts of the readers that formats share. */
@NullMarked
package eegedge.recording.input.internal;

import org.jspecify.annotations.NullMarked;
