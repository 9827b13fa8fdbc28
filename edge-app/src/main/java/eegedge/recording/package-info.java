/** File formats, and the recorder. */
@NullMarked
package eegedge.recording;

import org.jspecify.annotations.NullMarked;
