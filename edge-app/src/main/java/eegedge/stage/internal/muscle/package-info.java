/** The stage muscle. It is not part of the API. */
@NullMarked
package eegedge.stage.internal.muscle;

import org.jspecify.annotations.NullMarked;
