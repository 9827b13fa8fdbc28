/** The command line. */
@NullMarked
package eegedge.cli;

import org.jspecify.annotations.NullMarked;
