/** What every source of samples has in common. */
@NullMarked
package eegedge.frontend;

import org.jspecify.annotations.NullMarked;
