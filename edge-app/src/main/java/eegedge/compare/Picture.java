package eegedge.compare;

import eegedge.report.PackedSeries;

/**
 * What the charts show of one channel of one signal.
 *
 * @param spectrum in µV²/Hz
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Picture(PackedSeries trace, double[] spectrum) {}
