/** What other parts ask of delivery. It is not part of the API. */
@NullMarked
package eegedge.mqtt.internal;

import org.jspecify.annotations.NullMarked;
