/** The subscriber's side: checks, shows and saves what devices publish. */
@NullMarked
package eegedge.hub;

import org.jspecify.annotations.NullMarked;
