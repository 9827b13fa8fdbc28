/** Helpers for the machine's files and devices. They are not part of the API. */
@NullMarked
package eegedge.os.internal;

import org.jspecify.annotations.NullMarked;
