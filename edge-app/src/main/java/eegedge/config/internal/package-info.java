/** How values are written for people to read. It is not part of the API. */
@NullMarked
package eegedge.config.internal;

import org.jspecify.annotations.NullMarked;
