/** The Raspberry Pi's SPI and GPIO, through Pi4J. */
@NullMarked
package eegedge.pi;

import org.jspecify.annotations.NullMarked;
