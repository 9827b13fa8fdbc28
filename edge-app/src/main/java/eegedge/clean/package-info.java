/** The pipeline over a file. */
@NullMarked
package eegedge.clean;

import org.jspecify.annotations.NullMarked;
