/** What watch and the demo's view share: a ledger of what has come, and the screen. It is not part of the API. */
@NullMarked
package eegedge.hub.terminal.internal;

import org.jspecify.annotations.NullMarked;
