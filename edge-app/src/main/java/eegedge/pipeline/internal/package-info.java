/** The threads over which a pipeline can be spread. They are not part of the API. */
@NullMarked
package eegedge.pipeline.internal;

import org.jspecify.annotations.NullMarked;
