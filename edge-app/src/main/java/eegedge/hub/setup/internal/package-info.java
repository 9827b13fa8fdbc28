/** Sets up Mosquitto for a hub, and keeps the devices' logins. */
@NullMarked
package eegedge.hub.setup.internal;

import org.jspecify.annotations.NullMarked;
