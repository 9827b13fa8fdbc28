/** The stages that use all channels at once. They are not part of the API. */
@NullMarked
package eegedge.stage.internal.across;

import org.jspecify.annotations.NullMarked;
