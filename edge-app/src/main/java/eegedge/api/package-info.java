/** Cleans EEG from a Java program. Start with {@link eegedge.api.Cleaner}. */
@NullMarked
package eegedge.api;

import org.jspecify.annotations.NullMarked;
