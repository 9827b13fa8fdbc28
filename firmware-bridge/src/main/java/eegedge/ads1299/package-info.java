/** The driver of the TI ADS1299, above a bus that hardware or an emulator supplies. */
@NullMarked
package eegedge.ads1299;

import org.jspecify.annotations.NullMarked;
