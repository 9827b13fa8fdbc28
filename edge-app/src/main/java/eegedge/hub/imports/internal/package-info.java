/** Stores what a device has kept on its card. */
@NullMarked
package eegedge.hub.imports.internal;

import org.jspecify.annotations.NullMarked;
