/** The hub's server and its routes. */
@NullMarked
package eegedge.hub.http.internal;

import org.jspecify.annotations.NullMarked;
