/** The table of the demo's view. It is not part of the API. */
@NullMarked
package eegedge.hub.view.internal;

import org.jspecify.annotations.NullMarked;
