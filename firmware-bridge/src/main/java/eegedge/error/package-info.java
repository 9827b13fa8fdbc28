/** The failures that reach a user as one line, without a stack trace. */
@NullMarked
package eegedge.error;

import org.jspecify.annotations.NullMarked;
