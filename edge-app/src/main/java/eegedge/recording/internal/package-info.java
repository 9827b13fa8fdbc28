/** What the writers and readers of recordings share. It is not part of the API. */
@NullMarked
package eegedge.recording.internal;

import org.jspecify.annotations.NullMarked;
