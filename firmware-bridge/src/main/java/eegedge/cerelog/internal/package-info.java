/** The Cerelog ESP-EEG, an ADS1299 behind an ESP32 and a USB serial port. */
@NullMarked
package eegedge.cerelog.internal;

import org.jspecify.annotations.NullMarked;
