/** What the Pi's other pins need. It is not part of the API. */
@NullMarked
package eegedge.pi.internal;

import org.jspecify.annotations.NullMarked;
