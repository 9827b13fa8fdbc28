/** Band powers, the alpha peak and asymmetry. */
@NullMarked
package eegedge.feature;

import org.jspecify.annotations.NullMarked;
