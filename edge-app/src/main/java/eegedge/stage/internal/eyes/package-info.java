/** The stage eyes. It is not part of the API. */
@NullMarked
package eegedge.stage.internal.eyes;

import org.jspecify.annotations.NullMarked;
