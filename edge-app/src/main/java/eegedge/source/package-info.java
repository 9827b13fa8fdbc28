/** Turns the settings into a front end. */
@NullMarked
package eegedge.source;

import org.jspecify.annotations.NullMarked;
