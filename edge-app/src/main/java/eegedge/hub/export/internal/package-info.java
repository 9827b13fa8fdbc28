/** Writes what the hub holds as tables, recordings and folders of those. */
@NullMarked
package eegedge.hub.export.internal;

import org.jspecify.annotations.NullMarked;
