/** What other parts need to know of the sources. */
@NullMarked
package eegedge.source.internal;

import org.jspecify.annotations.NullMarked;
