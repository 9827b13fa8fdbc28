/** What the pipeline tells the features. It is not part of the API. */
@NullMarked
package eegedge.feature.internal;

import org.jspecify.annotations.NullMarked;
