/** One connection to a broker, over Paho. Only eegedge.mqtt uses it. */
@NullMarked
package eegedge.mqtt.client;

import org.jspecify.annotations.NullMarked;
