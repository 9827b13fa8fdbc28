/** Says why a device will not work, and the cure. */
@NullMarked
package eegedge.doctor;

import org.jspecify.annotations.NullMarked;
