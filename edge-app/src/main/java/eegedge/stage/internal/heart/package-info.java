/** The stage heart. It is not part of the API. */
@NullMarked
package eegedge.stage.internal.heart;

import org.jspecify.annotations.NullMarked;
