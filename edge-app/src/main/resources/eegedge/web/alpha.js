/** One channel's spectrum, and its alpha and the asymmetry over the last ten minutes. */
class AlphaPlots {
  static TREND_SECONDS = 600;
  /** The time axis grows through these, so that the first minutes are not a sliver. */
  static SPAN_MINUTES = [2, 5, 10];
  static MEAN_SECONDS = 10;
  static TOP_HZ = 45;
  /** Room above the spectrum for the band's name. */
  static LABEL_DECADES = 0.5;
  /** It shows as 0.00. */
  static NO_ASYMMETRY = 0.005;
  /** Windows come every second, so a longer step is a gap. */
  static GAP_SECONDS = 1.5;

  constructor(stream) {
    this.stream = stream;
    /** Rows of [the window's end in seconds, asymmetry, alpha]. */
    this.trend = [];
    this.features = null;
    this.drawn = '';
    this.spectrum = AlphaPlots.plot('spectrum', {
      series: [{}, AlphaPlots.line('series-0', 1.4)],
      scales: {
        x: { time: false, range: [0, Math.min(AlphaPlots.TOP_HZ, stream.rate / 2)] },
        y: { distr: 3, range: (plot, min, max) => AlphaPlots.densityRange(max || 1) },
      },
      axes: [
        Plots.axis({ size: 26, incrs: [5, 10, 20], values: (plot, splits) => splits.map(hz => `${hz} Hz`) }),
        Plots.decadeAxis({ size: 42, space: 14, label: 'µV²/Hz', labelSize: 14 }),
      ],
      hooks: {
        drawAxes: [plot => Plots.shade(plot, ...stream.bands.alpha, 'alpha')],
        draw: [plot => this.fadeWithheld(plot), plot => this.markPeak(plot)],
      },
    });
    this.alpha = AlphaPlots.trendPlot('alpha-trend', 'series-2', (plot, min, max) => [0, 1.1 * (max || 10)]);
    this.asymmetry = AlphaPlots.trendPlot('asymmetry-trend', 'series-3', (plot, min, max) => {
      const reach = Math.max(1, -1.1 * min, 1.1 * max);
      return [-reach, reach];
    });
  }

  /** Five decades, which stay put for ordinary EEG. */
  static densityRange(max) {
    const top = Math.max(3, Math.ceil(Math.log10(max) + AlphaPlots.LABEL_DECADES));
    return [10 ** (top - 5), 10 ** top];
  }

  static line(colour, width) {
    return { stroke: Plots.themed(colour), width, points: { show: false } };
  }

  static plot(id, options) {
    return Plots.create(Dom.byId(id), {
      height: 175,
      padding: [8, 16, 0, 0],
      legend: { show: false },
      cursor: { show: false },
      ...options,
    }, options.series.map(() => []));
  }

  static trendPlot(id, colour, range) {
    const dots = { paths: () => null, points: { show: true, size: 2.5, width: 0, fill: Plots.themed('backdrop') } };
    const span = (plot, oldest) => [-(AlphaPlots.SPAN_MINUTES.find(minutes => minutes >= -oldest) ?? 10), 0];
    return AlphaPlots.plot(id, {
      series: [{}, dots, AlphaPlots.line(colour, 1.8)],
      scales: { x: { time: false, range: span }, y: { range } },
      axes: [
        Plots.axis({
          size: 26,
          space: 62,
          incrs: [1, 2, 5],
          values: (plot, splits) => splits.map(minutes => (minutes ? `${minutes} min` : 'now')),
        }),
        Plots.axis({ size: 44, space: 26 }),
      ],
    });
  }

  lastWindowSeconds() {
    return this.trend.at(-1)?.[0] ?? 0;
  }

  /** The device then sends the whole trend of the new channel. */
  choose(name) {
    this.name = name;
    this.trend = [];
    this.show({ trend: [], elapsed: 0 }, false);
  }

  show({ trend = [], features, elapsed }, live) {
    this.trend = [...this.trend, ...trend].filter(([seconds]) => seconds > elapsed - AlphaPlots.TREND_SECONDS);
    this.features = features;
    this.showReadings(features, live);
    const picture = `${this.name} ${features?.first} ${this.trend.length} ${Math.floor(elapsed)}`;
    if (picture === this.drawn) return;
    this.drawn = picture;
    const density = features?.spectrum ?? [];
    this.spectrum.setData([density.map((value, bin) => bin * features.binHz), density.map(value => value || null)]);
    const rows = this.trend.flatMap((row, i) =>
      (i > 0 && row[0] - this.trend[i - 1][0] > AlphaPlots.GAP_SECONDS ? [[row[0] - 1, null, null], row] : [row]));
    const minutes = rows.map(([seconds]) => (seconds - elapsed) / 60);
    this.asymmetry.setData([minutes, ...AlphaPlots.withMean(rows, 1)]);
    this.alpha.setData([minutes, ...AlphaPlots.withMean(rows, 2)]);
  }

  /** A column, and its trailing mean, which has a hole wherever the column has one. */
  static withMean(rows, column) {
    const values = rows.map(row => row[column]);
    return [values, values.map((value, i) => {
      const recent = rows.slice(Math.max(0, i + 1 - AlphaPlots.MEAN_SECONDS), i + 1)
        .filter(row => row[column] != null && rows[i][0] - row[0] < AlphaPlots.MEAN_SECONDS);
      return value == null ? null : recent.reduce((sum, row) => sum + row[column], 0) / recent.length;
    })];
  }

  showReadings(features, live) {
    const { alpha, peakHz, asymmetry, heartBpm, withheld = [] } = features ?? {};
    const reading = (id, value, text, note, whyNot) => {
      Dom.setText(Dom.byId(id), value == null ? '–' : text(value));
      Dom.setText(Dom.byId(id + '-note'), value != null ? note : live ? whyNot : '');
    };
    const unusable = `${this.name} has no usable signal just now`;
    const missing = (name, otherwise) => (withheld.includes(name) ? 'withheld: it could be wrong' : otherwise);
    reading('peak', peakHz, hz => `${hz.toFixed(1)} Hz`, 'alpha peak',
      missing('alpha_peak_hz', alpha == null ? missing('alpha_uv2', unusable) : 'no clear alpha peak'));
    reading('alpha', alpha, power => `${Plots.short(power)} µV²`, `at ${this.name}`, missing('alpha_uv2', unusable));
    const bands = this.withheldBands(features);
    Dom.setText(Dom.byId('withheld'), bands.length ? `Withheld: ${bands.join(', ')}` : '');
    Dom.setText(Dom.byId('heart'), heartBpm == null ? '' : `A heartbeat shows, at ${Math.round(heartBpm)} a minute`);
    const [sign, side] = Math.abs(asymmetry) < AlphaPlots.NO_ASYMMETRY ? ['', 'the same on both sides']
      : asymmetry > 0 ? ['+', 'more alpha on the right'] : ['−', 'more alpha on the left'];
    reading('asymmetry', asymmetry, value => sign + Math.abs(value).toFixed(2), side, 'needs a good left and right pair');
  }

  withheldBands(features) {
    return Object.keys(this.stream.bands).filter(band => features?.withheld.includes(band));
  }

  /** What is drawn there may be artifact. */
  fadeWithheld(plot) {
    const { ctx, bbox } = plot;
    ctx.save();
    ctx.fillStyle = Plots.colour('card');
    ctx.globalAlpha = 0.7;
    for (const band of this.withheldBands(this.features)) {
      const [left, right] = this.stream.bands[band].map(hz => Math.round(plot.valToPos(hz, 'x', true)));
      ctx.fillRect(left, bbox.top, right - left, bbox.height);
    }
    ctx.restore();
  }

  markPeak(plot) {
    const { peakHz, binHz, spectrum } = this.features ?? {};
    const density = peakHz == null ? null : spectrum[Math.round(peakHz / binHz)];
    if (!density) return;
    const { ctx } = plot;
    ctx.save();
    ctx.fillStyle = Plots.colour('series-1');
    ctx.beginPath();
    ctx.arc(plot.valToPos(peakHz, 'x', true), plot.valToPos(density, 'y', true), 4 * uPlot.pxRatio, 0, 2 * Math.PI);
    ctx.fill();
    ctx.restore();
  }

  destroy() {
    [this.spectrum, this.alpha, this.asymmetry].forEach(plot => plot.destroy());
  }
}
