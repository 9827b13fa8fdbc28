/** Wears, their summaries and the guided rest, all made from the features. It is not part of the API. */
@NullMarked
package eegedge.summary.internal;

import org.jspecify.annotations.NullMarked;
