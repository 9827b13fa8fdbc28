/** The five papers' methods, as published. */
@NullMarked
package eegedge.stage.published;

import org.jspecify.annotations.NullMarked;
