/** Runs the cleaning methods over one recording and scores them side by side. */
@NullMarked
package eegedge.compare;

import org.jspecify.annotations.NullMarked;
