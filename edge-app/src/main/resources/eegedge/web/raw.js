/** Makes raw samples fit a lane, for the picture only. Samples that are NaN are passed over. */
const Raw = (() => {
  'use strict';
  /** Both mains frequencies, and their second harmonics. */
  const MAINS_HZ = [50, 60, 100, 120];
  /** Whole cycles of both mains frequencies, and short enough to follow their drift. */
  const HUM_SECONDS = 0.5;
  const WANDER_SECONDS = 3;

  /** Gives the mean, and the values less their least-squares line. */
  function detrend(values) {
    let [n, sumX, sumY, sumXX, sumXY] = [0, 0, 0, 0, 0];
    values.forEach((y, x) => {
      if (Number.isNaN(y)) return;
      n++;
      sumX += x;
      sumY += y;
      sumXX += x * x;
      sumXY += x * y;
    });
    const slope = (n * sumXY - sumX * sumY) / (n * sumXX - sumX * sumX) || 0;
    return { mean: sumY / n, rest: values.map((y, x) => y - sumY / n - slope * (x - sumX / n)) };
  }

  /** Gives a function that fits a wave around each sample and subtracts it, in place and with no delay. */
  function remover(wave, meanSquare, span) {
    const sums = new Float64Array(wave.length + 1);
    const counts = new Uint32Array(wave.length + 1);
    return values => {
      const { length } = values;
      if (length < span) return;
      for (let i = 0; i < length; i++) {
        sums[i + 1] = sums[i] + (values[i] * wave[i] || 0);
        counts[i + 1] = counts[i] + (Number.isNaN(values[i]) ? 0 : 1);
      }
      for (let i = 0; i < length; i++) {
        const from = Math.max(0, Math.min(length - span, i - (span >> 1)));
        const to = from + span;
        values[i] -= (wave[i] * (sums[to] - sums[from])) / (meanSquare * (counts[to] - counts[from]));
      }
    };
  }

  /** The removers of slow wander and of mains hum, for up to this many samples. */
  function removers(rate, length) {
    const hum = MAINS_HZ.filter(hz => hz < rate / 2).flatMap(hz => [Math.sin, Math.cos].map(wave =>
      Float64Array.from({ length }, (unused, i) => wave((2 * Math.PI * hz * i) / rate))));
    return [
      remover(new Float64Array(length).fill(1), 1, Math.round(WANDER_SECONDS * rate)),
      ...hum.map(wave => remover(wave, 0.5, Math.round(HUM_SECONDS * rate))),
    ];
  }

  return { detrend, removers };
})();
