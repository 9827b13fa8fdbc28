/** What the live page and the hub's page share. */
@NullMarked
package eegedge.web.internal;

import org.jspecify.annotations.NullMarked;
