
/** What the reports and the live page share for drawing with uPlot. */
const Plots = (() => {
  'use strict';
  const colours = new Map();
  const live = new Set();

  function colour(name) {
    if (!colours.has(name)) {
      colours.set(name, getComputedStyle(document.documentElement).getPropertyValue('--' + name).trim());
    }
    return colours.get(name);
  }

  matchMedia('screen and (prefers-color-scheme: dark)').addEventListener('change', () => {
    colours.clear();
    live.forEach(plot => {
      plot.redraw(true, true);
      plot.root.querySelectorAll('.u-marker').forEach((marker, i) => {
        if (i > 0) marker.style.borderColor = plot.series[i].stroke(plot, i);
      });
    });
  });

  /** A colour that follows the theme. */
  const themed = name => () => colour(name);

  const font = (scale = 1) => `${12 * scale}px system-ui, sans-serif`;

  /** A number to at most this many significant digits, or a dash. */
  const short = (value, digits = 3) => (value == null ? '–' : String(Number(value.toPrecision(digits))));

  const axis = options => ({
    stroke: themed('muted'),
    font: font(),
    labelFont: font(),
    labelSize: 18,
    grid: { stroke: themed('grid'), width: 1 },
    ticks: { show: false },
    values: (plot, splits) => splits.map(value => (value == null ? '' : short(value, 8))),
    ...options,
  });

  const raised = power => [...String(power)].map(sign => '⁰¹²³⁴⁵⁶⁷⁸⁹'[sign] ?? '⁻').join('');

  /** An axis that marks only the powers of ten. */
  const decadeAxis = options => axis({
    splits: (plot, index, min, max) => {
      const splits = [];
      for (let power = Math.ceil(Math.log10(min) - 1e-9); 10 ** power <= max * 1.001; power++) splits.push(10 ** power);
      return splits;
    },
    filter: (plot, splits) => splits.map((value, i) => (i % Math.ceil(splits.length / 8) ? null : value)),
    values: (plot, splits) => splits.map(value => {
      if (value == null) return '';
      return value < 1e-3 || value > 1e4 ? '10' + raised(Math.round(Math.log10(value))) : short(value);
    }),
    ...options,
  });

  /** Tints a stretch of x behind the series, and names it. */
  function shade(plot, from, to, label) {
    const { ctx, bbox } = plot;
    const left = Math.max(bbox.left, plot.valToPos(from, 'x', true));
    const right = Math.min(bbox.left + bbox.width, plot.valToPos(to, 'x', true));
    if (!(right >= left)) return;
    ctx.save();
    ctx.fillStyle = colour('shade');
    ctx.fillRect(left, bbox.top, Math.max(1, right - left), bbox.height);
    ctx.fillStyle = colour('info');
    ctx.font = font(uPlot.pxRatio);
    ctx.textAlign = 'center';
    ctx.textBaseline = 'top';
    const half = ctx.measureText(label).width / 2;
    const middle = Math.max(bbox.left + half, Math.min(bbox.left + bbox.width - half, (left + right) / 2));
    if (right - left > half) ctx.fillText(label, middle, bbox.top + 3 * uPlot.pxRatio);
    ctx.restore();
  }

  /** Makes a plot that keeps to the width of its box. */
  function create(box, options, data) {
    const plot = new uPlot({ width: box.clientWidth, ...options }, data, box);
    const observer = new ResizeObserver(() => requestAnimationFrame(() => {
      if (live.has(plot) && box.clientWidth > 0 && box.clientWidth !== plot.width) {
        plot.setSize({ width: box.clientWidth, height: plot.height });
      }
    }));
    observer.observe(box);
    live.add(plot);
    (plot.hooks.destroy ??= []).push(() => {
      observer.disconnect();
      live.delete(plot);
    });
    return plot;
  }

  return { colour, themed, font, short, axis, decadeAxis, shade, create };
})();
