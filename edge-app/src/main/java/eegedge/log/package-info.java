/** The log: one line a message on standard error, in a form that suits the journal. */
@NullMarked
package eegedge.log;

import org.jspecify.annotations.NullMarked;
