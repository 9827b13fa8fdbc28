/** Lab Streaming Layer, through liblsl: an output and a front end. */
@NullMarked
package eegedge.lsl.internal;

import org.jspecify.annotations.NullMarked;
