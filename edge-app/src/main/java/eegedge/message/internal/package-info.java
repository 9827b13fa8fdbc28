/** What the commands need of the messages. It is not part of the API. */
@NullMarked
package eegedge.message.internal;

import org.jspecify.annotations.NullMarked;
