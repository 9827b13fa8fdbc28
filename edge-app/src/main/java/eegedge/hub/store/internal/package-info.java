/** The hub's database: one schema, on SQLite or PostgreSQL. */
@NullMarked
package eegedge.hub.store.internal;

import org.jspecify.annotations.NullMarked;
