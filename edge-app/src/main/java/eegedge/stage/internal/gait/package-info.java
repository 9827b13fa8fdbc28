/** The stage gait, and the watch that finds steps for it and for the verdicts. It is not part of the API. */
@NullMarked
package eegedge.stage.internal.gait;

import org.jspecify.annotations.NullMarked;
