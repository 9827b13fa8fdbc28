/** TLS and the login, from the files that the config names. Only eegedge.mqtt uses it. */
@NullMarked
package eegedge.mqtt.security;

import org.jspecify.annotations.NullMarked;
