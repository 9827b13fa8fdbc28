/** What the stages and the pipeline share among themselves. It is not part of the API. */
@NullMarked
package eegedge.stage.internal;

import org.jspecify.annotations.NullMarked;
