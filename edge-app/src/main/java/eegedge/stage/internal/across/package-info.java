/** What the stages that use all channels at once share, and the simplest of them. It is not part of the API. */
@NullMarked
package eegedge.stage.internal.across;

import org.jspecify.annotations.NullMarked;
