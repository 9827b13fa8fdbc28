/** The features and quality of a chosen time, and some seconds of its signal. */
const Closeup = (() => {
  'use strict';
  const MOST_LANES = 32;
  const MOST_NUMBERED = 30;
  const LONGEST_NAME = 6;
  const AXIS_PIXELS = 56;
  /** A height and a colour, so that colour is not the only sign. */
  const QUALITY_LOOKS = { g: [0.25, 'good'], c: [0.5, 'info'], b: [0.85, 'bad'] };
  const LANE_MICROVOLTS = [20, 50, 100, 150, 300, 500, 1000, 3000, 10000];
  /** Larger swings are cut off between two lanes, where the cut cannot pass for a neighbour's trace. */
  const REACH_LANES = 1.5;
  const plots = new Map();

  function clear(id) {
    plots.get(id)?.destroy();
    plots.delete(id);
  }

  function plot(id, options, data) {
    const made = Plots.create(Dom.byId(id), {
      padding: [6, 16, 0, 0], tzDate: Words.tzDate, legend: { show: false }, cursor: { show: false }, ...options,
    }, data);
    plots.set(id, made);
    return made;
  }

  const laneAxis = lanes => Plots.axis({
    size: AXIS_PIXELS,
    stroke: Plots.themed('ink'),
    grid: { show: false },
    splits: () => lanes.map((lane, i) => -i),
    values: () => lanes.map(({ name }) => (name.length > LONGEST_NAME ? name.slice(0, LONGEST_NAME - 1) + '…' : name)),
  });

  /** Fills a stretch of one lane, this many lanes high. */
  function fill(self, lane, from, to, height, colour) {
    const { left, width } = self.bbox;
    const [start, end] = [from, to].map(x => Math.round(Math.max(left, Math.min(left + width, self.valToPos(x, 'x', true)))));
    const [top, bottom] = [height / 2, -height / 2].map(offset => self.valToPos(offset - lane, 'y', true));
    self.ctx.fillStyle = Plots.colour(colour);
    self.ctx.fillRect(start, top, Math.max(end - start, start > left && end < left + width ? 1 : 0), bottom - top);
  }

  const inPlace = draw => self => {
    self.ctx.save();
    draw(self);
    self.ctx.restore();
  };

  /** A line at a time, with a label above the plot. It is dashed for a note or a marker. */
  function upright(self, seconds, label, solid = false) {
    const { ctx, bbox } = self;
    const x = Math.round(self.valToPos(seconds, 'x', true));
    if (x < bbox.left || x > bbox.left + bbox.width) return;
    ctx.save();
    ctx.strokeStyle = ctx.fillStyle = Plots.colour(solid ? 'ink' : 'series-3');
    ctx.lineWidth = uPlot.pxRatio;
    ctx.setLineDash(solid ? [] : [4 * uPlot.pxRatio, 3 * uPlot.pxRatio]);
    ctx.stroke(new Path2D(`M${x} ${bbox.top}v${bbox.height}`));
    ctx.font = Plots.font(0.9 * uPlot.pxRatio);
    ctx.textBaseline = 'bottom';
    ctx.textAlign = 'center';
    ctx.fillText(label, Math.min(x, ctx.canvas.width - ctx.measureText(label).width / 2), bbox.top - 1);
    ctx.restore();
  }

  function clearWindows() {
    ['windows', 'quality'].forEach(clear);
    Dom.byId('quality-key').hidden = true;
    Dom.setText(Dom.byId('windows-note'), '');
    Parts.fill(Dom.byId('marks'), null, () => []);
  }

  function clearSignal() {
    // Its place is kept, so that the buttons stay under the pointer.
    Dom.byId('stretch').style.minHeight = `${Dom.byId('stretch').offsetHeight}px`;
    clear('stretch');
    Dom.byId('signal-key').hidden = true;
    Dom.setText(Dom.byId('signal-note'), '');
  }

  function showMarkers({ markers, marker_count: count }, pick) {
    const untold = count > markers.length ? [{ text: `${Words.count(count - markers.length, 'later marker')} are only in the download of events.` }] : [];
    Parts.paged(Dom.byId('marks'), [...untold, ...markers.map((marker, i) => ({ ...marker, number: i + 1 }))], ({ t, text, number }) => (t == null ? Dom.html('p', {}, text)
      : Parts.button([Dom.html('time', {}, `${number}. ${Words.day(t)}, ${Words.second(t)}`), text], () => pick(t), number)));
  }

  /** A click on either plot, or on a marker, gives its time to pick. */
  function showWindows(windows, span, channel, pick) {
    ['windows', 'quality'].forEach(clear);
    const held = windows.t.length > 0;
    Dom.byId('quality-key').hidden = !held;
    Parts.say('no-windows', held ? '' : 'No features are held for this time.');
    Dom.setText(Dom.byId('windows-note'), !held ? ''
      : `Alpha at ${channel} in µV², ${windows.stride > 1 ? `one second in ${windows.stride}` : 'each second'}`);
    showMarkers(windows, pick);
    if (!held) return;
    const times = windows.t.map(millis => millis / 1000);
    const x = { range: [Math.max(span.from / 1000, times[0] - windows.stride), Math.min(span.to / 1000, times.at(-1) + windows.stride)] };
    const lanes = windows.quality.slice(0, MOST_LANES);
    const alpha = plot('windows', {
      height: 160,
      padding: [16, 16, 0, 0],
      hooks: { draw: [self => windows.markers.forEach(({ t }, i, all) => upright(self, t / 1000, all.length > MOST_NUMBERED ? '' : String(i + 1)))] },
      series: [{}, { paths: () => null, stroke: Plots.themed('series-2'), points: { show: true, size: 3.5, width: 0, fill: Plots.themed('series-2') } }],
      scales: { x, y: { range: (self, min, max) => [0, 1.1 * (max || 10)] } },
      axes: [{ ...Words.timeAxis(), size: 8, values: (self, splits) => splits.map(() => '') }, Plots.axis({ size: AXIS_PIXELS, space: 26 })],
    }, [times, windows.alpha_uv2]);
    const quality = plot('quality', {
      height: 46 + 17 * lanes.length,
      series: [{}, { paths: () => null, points: { show: false } }],
      scales: { x, y: { range: [0.5 - lanes.length, 0.5] } },
      axes: [Words.timeAxis(), laneAxis(lanes)],
      hooks: {
        draw: [inPlace(self => lanes.forEach(({ letters }, lane) => times.forEach((seconds, i) => {
          const look = QUALITY_LOOKS[letters[i]];
          if (look) fill(self, lane, seconds, Math.min(times[i + 1] ?? Infinity, seconds + 1.05 * windows.stride), ...look);
        })))],
      },
    }, [times, times.map(() => 0)]);
    [alpha, quality].forEach(self => self.over.addEventListener('click', event =>
      pick(Math.round(1000 * self.posToVal(event.offsetX, 'x')))));
  }

  const median = values => [...values].sort((a, b) => a - b)[values.length >> 1] ?? 0;

  function showSignal(signal, from, seconds) {
    clear('stretch');
    const lanes = signal.channels.slice(0, MOST_LANES);
    Dom.byId('stretch').style.minHeight = '';
    Parts.say('no-signal', lanes.length > 0 ? '' : 'No signal is held for this moment. Frames are kept for a shorter time than features.');
    Dom.byId('signal-key').hidden = lanes.length === 0;
    const note = Dom.byId('signal-note');
    Dom.setText(note, `on ${Words.day(from)} at ${Words.second(from)}`);
    if (lanes.length === 0) return;
    const known = lanes.map(({ uv }) => uv.filter(value => value != null));
    const middles = known.map(median);
    const swing = median(known.map((values, lane) => median(values.map(value => Math.abs(value - middles[lane])))));
    const spacing = LANE_MICROVOLTS.find(microvolts => microvolts >= 7 * swing) ?? LANE_MICROVOLTS.at(-1);
    Dom.setText(note, `${note.textContent}, ${spacing} µV between traces`);
    const shade = inPlace(self => lanes.forEach(({ corrected, bad }, lane) => {
      corrected.forEach(([start, end]) => fill(self, lane, start, end, 0.9, 'highlight'));
      bad.forEach(([start, end]) => fill(self, lane, start, end, 0.9, 'bad-tint'));
    }));
    plot('stretch', {
      height: 50 + 36 * lanes.length,
      series: [{}, ...lanes.map(() => ({ stroke: Plots.themed('series-0'), width: 1, points: { show: false }, pxAlign: 0 }))],
      scales: { x: { time: false, range: [0, seconds] }, y: { range: [0.25 - lanes.length, 0.75] } },
      axes: [Plots.axis({ size: 26, incrs: [1, 2, 5], values: (self, splits) => splits.map(s => `${s} s`) }), laneAxis(lanes)],
      hooks: { drawAxes: [shade] },
    }, [signal.s, ...lanes.map(({ uv }, lane) => uv.map(value =>
      (value == null ? null : Math.max(-REACH_LANES, Math.min(REACH_LANES, (value - middles[lane]) / spacing)) - lane)))]);
  }

  return { upright, clearWindows, clearSignal, showWindows, showSignal };
})();
