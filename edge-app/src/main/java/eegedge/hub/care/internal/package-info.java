/** How the care hub receives, answers and exports. It is not part of the API. */
@NullMarked
package eegedge.hub.care.internal;

import org.jspecify.annotations.NullMarked;
