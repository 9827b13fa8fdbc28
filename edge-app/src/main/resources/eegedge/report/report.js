
(() => {
  'use strict';
  const charts = JSON.parse(document.getElementById('charts').textContent);
  const encoded = document.getElementById('arrays').textContent.split('\n');
  const choosers = [...document.querySelectorAll('.chooser select')];
  const zooms = new Map();

  /** Undoes PackedSeries. Its codes can pass 32 bits, so this takes no bitwise shortcuts with them. */
  function unpack(bytes, step) {
    const values = [];
    let [level, code, weight] = [0, 0, 1];
    for (const byte of bytes) {
      code += (byte & 0x7f) * weight;
      weight *= 0x80;
      if (byte & 0x80) continue;
      if (code > 0) level += code % 2 ? (code - 1) / 2 : -code / 2;
      values.push(code > 0 ? level * step : NaN);
      [code, weight] = [0, 1];
    }
    return values;
  }

  function decode(index) {
    const [step, base64] = encoded[index].split(' ');
    const bytes = Uint8Array.from(atob(base64), letter => letter.charCodeAt(0));
    return Number(step) ? unpack(bytes, Number(step)) : new Float64Array(bytes.buffer);
  }

  function valuesOf(series, logY) {
    const [from, less] = series.y.map(decode);
    return Array.from(from, (value, i) => {
      const y = less ? value - less[i] : value;
      return Number.isFinite(y) && (y > 0 || !logY) ? y : null;
    });
  }

  /** Backdrops and targets have colours of their own, and the other series take the rest in turn. */
  function coloursOf(all) {
    const own = { backdrop: 'backdrop', target: 'series-1' };
    const rest = Array.from({ length: 8 }, (unused, i) => 'series-' + i)
      .filter(colour => !all.some(({ kind }) => own[kind] === colour));
    let next = 0;
    return all.map(({ kind }) => own[kind] ?? rest[next++ % rest.length]);
  }

  function styleOf(series, colour) {
    const stroke = Plots.themed(colour);
    const dots = series.kind === 'points';
    return {
      label: series.label,
      stroke,
      width: 1.25,
      dash: series.kind === 'dashed' ? [6, 4] : undefined,
      paths: dots ? () => null : undefined,
      points: { show: dots, size: 7, fill: stroke },
      value: (plot, value) => Plots.short(value, 6),
    };
  }

  /** Shows a stretch of x, or with null all of it, on every chart of the group. */
  function zoom(group, range) {
    zooms.set(group, range);
    for (const { plot } of charts.filter(chart => chart.plot && chart.group === group)) {
      const x = plot.data[0];
      plot.setScale('x', range ?? { min: x[0], max: x[x.length - 1] });
    }
  }

  /** Scales the visible stretch about its middle and shifts it, both in units of its width. */
  function move({ plot, group, logX }, scale, shift) {
    const [warp, unwarp] = logX ? [Math.log, Math.exp] : [Number, Number];
    const x = plot.data[0];
    const [first, last, min, max] = [x[0], x[x.length - 1], plot.scales.x.min, plot.scales.x.max].map(warp);
    const width = Math.min(last - first, Math.max((max - min) * scale, (4 * (last - first)) / x.length));
    const from = Math.max(first, Math.min(last - width, (min + max - width) / 2 + shift * width));
    zoom(group, { min: unwarp(from), max: unwarp(from + width) });
  }

  function addTools(chart) {
    const tools = Object.assign(document.createElement('span'), { className: 'tools' });
    for (const [textContent, title, onclick] of [
      ['‹', 'Move left', () => move(chart, 1, -0.5)],
      ['›', 'Move right', () => move(chart, 1, 0.5)],
      ['+', 'Zoom in, or drag across the chart', () => move(chart, 0.5, 0)],
      ['−', 'Zoom out', () => move(chart, 2, 0)],
      ['All', 'Show all, or double-click the chart', () => zoom(chart.group, null)],
    ]) {
      tools.append(Object.assign(document.createElement('button'), { textContent, title, ariaLabel: title, onclick }));
    }
    chart.figure.firstElementChild.append(tools);
  }

  function zoomToSelection(chart) {
    const { plot } = chart;
    const { left, width } = plot.select;
    if (width < 4) return;
    plot.setSelect({ width: 0, height: 0 }, false);
    zoom(chart.group, { min: plot.posToVal(left, 'x'), max: plot.posToVal(left + width, 'x') });
  }

  /** Whole decades, and at most eight: a filter's stop band would squeeze all else into a strip. */
  function decades(min, max) {
    const top = max > 0 ? Math.floor(Math.log10(max)) + 1 : 1;
    return [10 ** Math.max(top - 8, min > 0 ? Math.floor(Math.log10(min)) : 0), 10 ** top];
  }

  function draw(chart) {
    if (!chart.box) {
      chart.box = chart.figure.appendChild(document.createElement('div'));
      addTools(chart);
    }
    const colours = coloursOf(chart.series);
    chart.plot = Plots.create(chart.box, {
      height: chart.height ?? 280,
      scales: {
        x: { time: false, distr: chart.logX ? 3 : 1, range: (plot, min, max) => [min, max] },
        y: chart.logY ? { distr: 3, range: (plot, min, max) => decades(min, max) } : chart.rangeY ? { range: chart.rangeY } : {},
      },
      axes: [
        Plots.axis({ label: chart.xLabel, size: 26 }),
        (chart.logY ? Plots.decadeAxis : Plots.axis)({ label: chart.yLabel, size: 58 }),
      ],
      series: [
        { label: chart.xLabel, value: (plot, value) => Plots.short(value, 7) },
        ...chart.series.map((series, i) => styleOf(series, colours[i])),
      ],
      cursor: { y: false, drag: { setScale: false }, bind: { dblclick: () => () => zoom(chart.group, null) } },
      hooks: {
        setSelect: [() => zoomToSelection(chart)],
        drawAxes: [plot => chart.shades.forEach(({ from, to, label }) => Plots.shade(plot, from, to, label))],
      },
    }, [Array.from(decode(chart.x)), ...chart.series.map(series => valuesOf(series, chart.logY))]);
    if (zooms.get(chart.group)) chart.plot.setScale('x', zooms.get(chart.group));
  }

  function showChosen() {
    const scroll = scrollY;
    for (const part of document.querySelectorAll('[data-chooser]')) {
      part.hidden = choosers.find(menu => menu.name === part.dataset.chooser).selectedIndex !== Number(part.dataset.option);
    }
    for (const chart of charts) {
      chart.figure.hidden = choosers.some(menu => (chart.when[menu.name] ?? menu.selectedIndex) !== menu.selectedIndex);
      if (chart.figure.hidden) {
        chart.plot?.destroy();
        chart.plot = null;
      } else if (!chart.plot) {
        draw(chart);
      }
    }
    // uPlot takes its size in a microtask, and until then the page is too short to keep its place.
    if (scroll > 0) queueMicrotask(() => scrollTo(scrollX, scroll));
  }

  document.querySelectorAll('figure').forEach((figure, index) => {
    charts[index].figure = figure;
    charts[index].group ??= index;
  });
  choosers.forEach(menu => menu.addEventListener('change', showChosen));
  showChosen();
})();
