/** The fixed-point notch and band-pass. */
@NullMarked
package eegedge.stage.filter;

import org.jspecify.annotations.NullMarked;
