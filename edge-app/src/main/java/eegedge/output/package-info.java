/** What the service hands to MQTT, the recorder and the live page. */
@NullMarked
package eegedge.output;

import org.jspecify.annotations.NullMarked;
