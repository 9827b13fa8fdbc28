/** The stages that act only where they find a blink or a spike. */
@NullMarked
package eegedge.stage.artifact;

import org.jspecify.annotations.NullMarked;
