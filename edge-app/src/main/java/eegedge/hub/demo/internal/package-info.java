/** The generated history of the hub's demo. */
@NullMarked
package eegedge.hub.demo.internal;

import org.jspecify.annotations.NullMarked;
