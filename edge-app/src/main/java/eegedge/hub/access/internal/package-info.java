/** Who may do what at the hub. */
@NullMarked
package eegedge.hub.access.internal;

import org.jspecify.annotations.NullMarked;
