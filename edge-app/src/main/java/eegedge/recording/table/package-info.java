/** Recordings as text: spreadsheets, OpenBCI, BrainFlow and PiEEG. */
@NullMarked
package eegedge.recording.table;

import org.jspecify.annotations.NullMarked;
