/** The stage that cleans each channel with a trained network. It is not part of the API. */
@NullMarked
package eegedge.stage.internal.learned;

import org.jspecify.annotations.NullMarked;
