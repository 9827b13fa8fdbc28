/** The contract of a cleaning stage. The stages are in the packages below. */
@NullMarked
package eegedge.stage;

import org.jspecify.annotations.NullMarked;
