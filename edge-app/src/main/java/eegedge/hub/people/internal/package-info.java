/** How each person's last days went, and the digest of that. */
@NullMarked
package eegedge.hub.people.internal;

import org.jspecify.annotations.NullMarked;
