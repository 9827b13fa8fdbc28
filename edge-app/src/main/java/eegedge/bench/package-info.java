/** Checks a device against its chip's test signals and a signal generator. */
@NullMarked
package eegedge.bench;

import org.jspecify.annotations.NullMarked;
