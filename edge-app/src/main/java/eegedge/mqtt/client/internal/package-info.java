/** What the client shares with the rest of the program. It is not API. */
@NullMarked
package eegedge.mqtt.client.internal;

import org.jspecify.annotations.NullMarked;
