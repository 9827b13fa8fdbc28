/** The JSON messages that a device publishes. */
@NullMarked
package eegedge.message;

import org.jspecify.annotations.NullMarked;
