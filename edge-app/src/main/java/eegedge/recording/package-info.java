/** Recordings on disk: what readers and writers of every format have in common. */
@NullMarked
package eegedge.recording;

import org.jspecify.annotations.NullMarked;
