/** What the broker has yet to acknowledge, in memory and on disk, and the account of what was given up. Only eegedge.mqtt uses it. */
@NullMarked
package eegedge.mqtt.spool;

import org.jspecify.annotations.NullMarked;
