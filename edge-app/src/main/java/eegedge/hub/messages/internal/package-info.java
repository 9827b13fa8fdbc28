/** What the subscribers share of a device's messages. It is not part of the API. */
@NullMarked
package eegedge.hub.messages.internal;

import org.jspecify.annotations.NullMarked;
