/** Flags the samples that cannot be trusted, before the stages and after them. */
@NullMarked
package eegedge.quality;

import org.jspecify.annotations.NullMarked;
