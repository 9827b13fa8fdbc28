/** Delivery to the broker. */
@NullMarked
package eegedge.mqtt;

import org.jspecify.annotations.NullMarked;
