/** Picks the reader or writer for a file. */
@NullMarked
package eegedge.recording.formats;

import org.jspecify.annotations.NullMarked;
