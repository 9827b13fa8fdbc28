/** The one path from raw samples to cleaned samples, features and episodes. */
@NullMarked
package eegedge.pipeline;

import org.jspecify.annotations.NullMarked;
