/** The OpenBCI Cyton driver, and the serial line beneath it. Only this package imports jSerialComm. */
@NullMarked
package eegedge.cyton;

import org.jspecify.annotations.NullMarked;
