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

  /** The usual range holds only from the last change of device or method on. This gives its left edge and its width. */
  function reach(plot, fromSeconds) {
    const right = plot.bbox.left + plot.bbox.width;
    const left = Math.min(right, Math.max(plot.bbox.left, plot.valToPos(fromSeconds, 'x', true)));
    return [left, right - left];
  }

  function drawUsual(plot, usual, fromSeconds) {
    if (!usual) return;
    const [bottom, top] = usual.map(value => plot.valToPos(value, 'y', true));
    plot.ctx.fillStyle = Plots.colour('shade');
    const [left, width] = reach(plot, fromSeconds);
    plot.ctx.fillRect(left, top, width, bottom - top);
  }

  /** Many summaries cover the band, so its edges are drawn over them. */
  function outlineUsual(plot, usual, fromSeconds) {
    if (!usual || plot.data[0].length <= MOST_BOLD_POINTS) return;
    plot.ctx.globalAlpha = 1;
    plot.ctx.fillStyle = Plots.colour('ink');
    const [left, width] = reach(plot, fromSeconds);
    usual.forEach(value => plot.ctx.fillRect(left, Math.round(plot.valToPos(value, 'y', true)), width, uPlot.pxRatio));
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

  function addFigure(figure, { series, shown, range, uprights, chosenIndex, pick, height }) {
    const { usual, value, low, high, why_not: whyNot } = series[figure.name];
    const data = [shown.map(i => series.t[i] / 1000), ...[value, low, high].map(column => shown.map(i => column[i]))];
    const usualFrom = (series.breaks.at(-1)?.t ?? 0) / 1000;
    const number = x => (figure.decimals ? x.toFixed(figure.decimals) : Plots.short(x));
    const [reading, interval, usualNote] = [Dom.html('b', {}), Dom.html('span', {}), Dom.html('p', { class: 'hint' })];
    const box = Dom.html('div', { class: 'plot', role: 'img', 'aria-label': `${figure.title} over time` });
    const element = Dom.html('div', { class: figure.name }, Dom.html('h3', {}, figure.title), Dom.html('p', { class: 'reading' }, reading, interval), usualNote, box);

    /** Of the summary under the pointer, or else that of the chosen wear, or else the latest. */
    function read(pointed) {
      const index = pointed ?? (chosenIndex >= 0 ? chosenIndex : shown.length - 1);
      const [seconds, middle, from, to] = data.map(column => column[index]);
      Dom.setText(reading, middle == null ? '–' : number(middle) + (figure.unit ?? ''));
      const detail = middle == null ? 'not measured ' : from == null || to == null ? '' : `(${number(from)} to ${number(to)}) `;
      Dom.setText(interval, `${detail}on ${Words.moment(seconds * 1000)}${series.date_unsure[shown[index]] ? ' or later' : ''}`);
      Dom.setText(usualNote, WHY_NOT[whyNot[shown[index]]] ?? (seconds < usualFrom ? 'From an earlier device or method' : !usual ? 'Too few days yet for a usual range'
        : `${place(usual, from, to) || 'Usually '}${number(usual[0])} to ${number(usual[1])}`));
    }

    read();
    const unseen = { paths: () => null, points: { show: false }, stroke: Plots.themed('series-0') };
    const draw = () => {
      const plot = Plots.create(box, {
        height,
        padding: [14, 12, 0, 0],
        legend: { show: false },
        tzDate: Words.tzDate,
        cursor: { y: false, drag: { x: false }, points: { show: false } },
        series: [{}, unseen, unseen, unseen],
        scales: {
          x: { range },
          y: { range: (self, min, max) => uPlot.rangeNum(Math.min(min ?? 0, usual?.[0] ?? Infinity), Math.max(max ?? 1, usual?.[1] ?? -Infinity), 0.1, true) },
        },
        axes: [{ ...Words.timeAxis(), size: range[1] - range[0] > 7 * DAY_SECONDS ? 24 : 38 }, Plots.axis({ size: 44, space: 24 })],
        hooks: {
          drawAxes: [self => drawUsual(self, usual, usualFrom)],
          draw: [self => {
            self.ctx.save();
            uprights.forEach(line => Closeup.upright(self, ...line));
            self.ctx.fillStyle = Plots.colour('series-0');
            ring(self, chosenIndex);
            drawSummaries(self);
            outlineUsual(self, usual, usualFrom);
            self.ctx.restore();
          }],
          setCursor: [self => read(self.cursor.idx)],
        },
      }, data);
      plot.over.addEventListener('click', event => pick?.(1000 * data[0][plot.posToIdx(event.offsetX)]));
      return plot;
    };
    return { element, draw };
  }

  function ring(plot, index) {
    if (plot.data[1][index] == null) return;
    plot.ctx.strokeStyle = Plots.colour('ink');
    plot.ctx.lineWidth = uPlot.pxRatio;
    plot.ctx.beginPath();
    plot.ctx.arc(plot.valToPos(plot.data[0][index], 'x', true), plot.valToPos(plot.data[1][index], 'y', true), 6 * uPlot.pxRatio, 0, 2 * Math.PI);
    plot.ctx.stroke();
  }

  function showKey() {
    Parts.fill(Dom.byId('trend-key'), true, () => [
      ['dot', 'A summary, with its 95% interval'], ['swatch usual', 'Usual range: the middle 80% of the eight weeks before the last one'],
      ['upright break', 'Another device or method, which can move the figures'], ['upright', 'A note, by its number'],
    ].map(([look, words]) => Dom.html('span', {}, Dom.html('i', { class: look }), words)));
  }

  return class {
    /** The kind is "wear" or "rest". */
    constructor(box, kind, height) {
      Object.assign(this, { box, kind, height, plots: [] });
    }

    clear() {
      this.plots.splice(0).forEach(plot => plot.destroy());
      this.box.replaceChildren();
    }

    /** A click on a summary gives its time to pick. */
    show(trend, span, notes, { figures, chosen, pick }) {
      const { box, kind, height } = this;
      // The page must not jump while the plots are made again.
      box.style.minHeight = `${box.offsetHeight}px`;
      requestAnimationFrame(() => { box.style.minHeight = ''; });
      this.clear();
      const series = trend[kind];
      const shown = [...series.t.keys()].filter(i => series.t[i] >= span.from && series.t[i] < span.to);
      if (shown.length === 0) {
        box.append(Dom.html('p', { class: 'empty' }, series.t.length > 0 ? 'No summary in this period.'
          : `No summary${trend.channel ? ` of ${trend.channel}` : ''} yet. One follows each ${kind === 'rest' ? 'guided rest' : 'wear'}.`));
        return;
      }
      const [first, last] = [series.t[shown[0]] / 1000, Math.min(span.to, Math.max(Date.now(), series.t.at(-1))) / 1000];
      const margin = Math.max(DAY_SECONDS / 2, (last - first) / 60);
      const common = {
        series, shown, pick, height,
        range: [first - margin, last + margin],
        chosenIndex: chosen ? shown.findIndex(i => series.t[i] >= chosen.from - 1000 && series.t[i] < chosen.to) : -1,
        uprights: [...series.breaks.map(({ t, of }) => [t / 1000 - margin / 2, `new ${of}`, true]), ...notes.map(({ t }, i) => [t / 1000, String(i + 1)])],
      };
      const parts = FIGURES.filter(figure => (figures ? figures.includes(figure.name) : (figure.only ?? kind) === kind)).map(figure => addFigure(figure, common));
      box.append(...parts.map(part => part.element));
      this.plots = parts.map(part => part.draw());
      showKey();
    }
  };
})();
