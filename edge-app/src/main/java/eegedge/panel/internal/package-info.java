/** The button, the light and the buzzer, which guide a wearer who has no screen. It is not part of the API. */
@NullMarked
package eegedge.panel.internal;

import org.jspecify.annotations.NullMarked;
