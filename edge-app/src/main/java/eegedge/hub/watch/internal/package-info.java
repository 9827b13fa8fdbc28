/** The table and the files of the command watch. It is not part of the API. */
@NullMarked
package eegedge.hub.watch.internal;

import org.jspecify.annotations.NullMarked;
