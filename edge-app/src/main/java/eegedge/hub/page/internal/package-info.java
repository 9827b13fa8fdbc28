/** What the hub's page, tables and metrics make of the store. */
@NullMarked
package eegedge.hub.page.internal;

import org.jspecify.annotations.NullMarked;
