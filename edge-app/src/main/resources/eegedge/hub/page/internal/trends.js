/** A plot for each figure of the summaries, over its usual range. No colour or word judges a figure. */
const Trends = (() => {
  'use strict';
  const DAY_SECONDS = 86400;
  /** Beyond this many, summaries are drawn finer, so that they stay apart. */
  const MOST_BOLD_POINTS = 150;
  const FIGURES = [
    { name: 'dominant_hz', title: 'Dominant rhythm', unit: ' Hz', decimals: 1 },
    { name: 'alpha_uv2', title: 'Alpha power', unit: ' µV²' },
    { name: 'alpha_rel', title: "Alpha's share of the power", decimals: 2 },
    { name: 'theta_alpha_ratio', title: 'Theta over alpha', decimals: 2 },
    { name: 'aperiodic_exponent', title: 'Slope of the background', decimals: 2 },
    { name: 'asymmetry', title: 'Alpha asymmetry, right over left', decimals: 2, only: 'wear' },
    { name: 'alpha_reactivity', title: 'Alpha, eyes closed over open', decimals: 1, only: 'rest' },
  ];
  let plots = [];

  function drawUsual(plot, usual) {
    if (!usual) return;
    const [bottom, top] = usual.map(value => plot.valToPos(value, 'y', true));
    plot.ctx.fillStyle = Plots.colour('shade');
    plot.ctx.fillRect(plot.bbox.left, top, plot.bbox.width, bottom - top);
  }

  /** Many summaries cover the band, so its edges are drawn over them. */
  function outlineUsual(plot, usual) {
    if (!usual || plot.data[0].length <= MOST_BOLD_POINTS) return;
    plot.ctx.globalAlpha = 1;
    plot.ctx.fillStyle = Plots.colour('ink');
    usual.forEach(value => plot.ctx.fillRect(plot.bbox.left, Math.round(plot.valToPos(value, 'y', true)), plot.bbox.width, uPlot.pxRatio));
  }

  function drawSummaries(plot) {
    const { ctx, data: [times, values, lows, highs] } = plot;
    const bold = times.length <= MOST_BOLD_POINTS;
    const radius = (bold ? 2.6 : 1) * uPlot.pxRatio;
    const y = value => plot.valToPos(value, 'y', true);
    const [intervals, dots] = [new Path2D(), new Path2D()];
    times.forEach((seconds, i) => {
      if (values[i] == null) return;
      const x = plot.valToPos(seconds, 'x', true);
      if (lows[i] != null && highs[i] != null) intervals.rect(x - uPlot.pxRatio / 2, y(highs[i]), uPlot.pxRatio, y(lows[i]) - y(highs[i]));
      if (bold) dots.roundRect(x - radius, y(values[i]) - radius, 2 * radius, 2 * radius, radius);
      else ctx.fillRect(x - radius, y(values[i]) - radius, 2 * radius, 2 * radius);
    });
    ctx.fill(dots);
    ctx.globalAlpha = bold ? 0.55 : 0.25;
    ctx.fill(intervals);
  }

  function place(usual, low, high) {
    if (low == null || high == null) return '';
    return low > usual[1] ? 'Above its usual ' : high < usual[0] ? 'Below its usual ' : '';
  }

  function addFigure(figure, series, shown, range, pick) {
    const { usual, value, low, high, why_not: whyNot } = series[figure.name];
    const data = [shown.map(i => series.t[i] / 1000), ...[value, low, high].map(column => shown.map(i => column[i]))];
    const number = x => (figure.decimals ? x.toFixed(figure.decimals) : Plots.short(x));
    const [reading, interval, usualNote] = [Dom.html('b', {}), Dom.html('span', {}), Dom.html('p', { class: 'hint' })];
    const box = Dom.html('div', { class: 'plot', role: 'img', 'aria-label': `${figure.title} over time` });
    Dom.byId('trends').append(Dom.html('div', { id: figure.name },
      Dom.html('h3', {}, figure.title), Dom.html('p', { class: 'reading' }, reading, interval), usualNote, box));

    /** Of the summary under the pointer, or else the latest. */
    function read(index) {
      const [seconds, middle, from, to] = data.map(column => column[index ?? shown.length - 1]);
      const at = shown[index ?? shown.length - 1];
      Dom.setText(reading, middle == null ? '–' : number(middle) + (figure.unit ?? ''));
      const detail = middle == null ? 'not measured ' : from == null || to == null ? '' : `(${number(from)} to ${number(to)}) `;
      Dom.setText(interval, `${detail}on ${Words.moment(seconds * 1000)}${series.date_unsure[at] ? ' or later' : ''}`);
      Dom.setText(usualNote, WHY_NOT[whyNot[at]] ?? (!usual ? 'Too few days yet for a usual range'
        : `${place(usual, from, to) || 'Usually '}${number(usual[0])} to ${number(usual[1])}`));
    }

    read();
    const unseen = { paths: () => null, points: { show: false }, stroke: Plots.themed('series-0') };
    const plot = Plots.create(box, {
      height: 140,
      padding: [8, 12, 0, 0],
      legend: { show: false },
      cursor: { y: false, drag: { x: false }, points: { show: false } },
      series: [{}, unseen, unseen, unseen],
      scales: {
        x: { range },
        y: { range: (self, min, max) => uPlot.rangeNum(Math.min(min ?? 0, usual?.[0] ?? Infinity), Math.max(max ?? 1, usual?.[1] ?? -Infinity), 0.1, true) },
      },
      axes: [Words.timeAxis(), Plots.axis({ size: 44, space: 24 })],
      hooks: {
        drawAxes: [self => drawUsual(self, usual)],
        draw: [self => {
          self.ctx.save();
          self.ctx.fillStyle = Plots.colour('series-0');
          drawSummaries(self);
          outlineUsual(self, usual);
          self.ctx.restore();
        }],
        setCursor: [self => read(self.cursor.idx)],
      },
    }, data);
    plot.over.addEventListener('click', () => plot.cursor.idx != null && pick(data[0][plot.cursor.idx] * 1000));
    plots.push(plot);
  }

  /** A click on a summary gives its time to pick. */
  function show(trend, kind, span, pick) {
    plots.forEach(plot => plot.destroy());
    plots = [];
    Dom.byId('trends').replaceChildren();
    const series = trend[kind];
    const shown = [...series.t.keys()].filter(i => series.t[i] >= span.from);
    const empty = Dom.byId('no-trend');
    empty.hidden = shown.length > 0;
    Dom.setText(empty, series.t.length > 0 ? 'No summary in this period. Choose a longer one.'
      : `No summary of ${trend.channel || 'this device'} yet. One follows each ${kind === 'rest' ? 'guided rest' : 'wear'}.`);
    if (shown.length === 0) return;
    const [first, last] = [series.t[shown[0]] / 1000, Math.max(span.to, series.t.at(-1)) / 1000];
    const margin = Math.max(DAY_SECONDS / 2, (last - first) / 60);
    FIGURES.filter(figure => (figure.only ?? kind) === kind)
      .forEach(figure => addFigure(figure, series, shown, [first - margin, last + margin], pick));
  }

  return { show };
})();
