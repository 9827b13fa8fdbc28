/** The scrolling traces: a lane for each channel, with raw and cleaned samples of the same index above each other. */
class Traces {
  /** The picture runs this far behind the newest sample, so that it glides between polls. */
  static LAG_SECONDS = 0.3;
  /** Larger swings are cut off, between two lanes, where the cut cannot pass for a neighbour's trace. */
  static REACH_LANES = 1.5;
  static LONGEST_NAME = 10;

  constructor(stream, laneCount) {
    this.stream = stream;
    this.lanes = stream.channels.slice(0, laneCount).map(channel => ({
      ...channel,
      raw: new Float64Array(stream.capacity),
      cleaned: new Float64Array(stream.capacity),
      flags: new Uint16Array(stream.capacity).fill(stream.flags.missing),
    }));
    this.removers = Raw.removers(stream.rate, stream.capacity);
    this.scale = new Scale();
    this.end = 0;
    this.playhead = 0;
    this.shown = { from: 0, to: 0 };
    this.box = Dom.byId('traces');
    this.box.style.minHeight = `${Math.max(260, 40 + laneCount * (laneCount > 8 ? 32 : 42))}px`;
    this.plot = Plots.create(this.box, this.options(), [[], ...this.lanes.flatMap(() => [[], []])]);
    Dom.setText(Dom.byId('traces-left-out'),
      laneCount < stream.channels.length ? `The first ${laneCount} of ${stream.channels.length} channels` : '');
  }

  options() {
    const names = this.lanes.map(({ name }) =>
      (name.length > Traces.LONGEST_NAME ? name.slice(0, Traces.LONGEST_NAME - 1) + '…' : name));
    const series = (colour, width) => this.lanes.map(() =>
      ({ stroke: Plots.themed(colour), width, points: { show: false }, pxAlign: 0 }));
    return {
      height: this.box.clientHeight,
      padding: [2, 18, 0, 0],
      legend: { show: false },
      cursor: { show: false },
      scales: {
        x: { time: false, range: () => [-this.seconds(), 0] },
        y: { range: [0.25 - names.length, 1] },
      },
      axes: [
        Plots.axis({ size: 28, incrs: [1, 2, 5], values: (plot, splits) => splits.map(s => (s ? `${s} s` : 'latest')) }),
        Plots.axis({
          size: 14 + 8 * Math.max(...names.map(name => name.length)),
          stroke: Plots.themed('ink'),
          splits: () => names.map((name, lane) => -lane),
          values: () => names,
        }),
      ],
      series: [{}, ...series('raw', 1), ...series('series-0', 1)],
      hooks: { drawAxes: [plot => this.shade(plot)] },
    };
  }

  seconds() {
    return this.box.clientWidth < 560 ? 5 : 10;
  }

  /** Where a sample lies in a lane's arrays, whose last entry is the newest sample. */
  slot(sample) {
    return sample - this.end + this.stream.capacity;
  }

  add({ first, length, channels }) {
    const { capacity, flags } = this.stream;
    const advance = Math.min(capacity, first + length - this.end);
    this.lanes.forEach((lane, index) => {
      const bytes = Uint8Array.from(atob(channels[index]), letter => letter.charCodeAt(0)).buffer;
      const microvolts = offset => Float64Array.from(new Int32Array(bytes, offset, length), n => n * lane.uvPerCount);
      [lane.raw, lane.cleaned, lane.flags].forEach(values => values.copyWithin(0, advance));
      lane.flags.fill(flags.missing, capacity - advance);
      lane.raw.set(microvolts(0), capacity - length);
      lane.cleaned.set(microvolts(4 * length), capacity - length);
      lane.flags.set(new Uint16Array(bytes, 8 * length, length), capacity - length);
    });
    this.end = first + length;
    this.scale.follow(this.lanes.map(lane =>
      lane.cleaned.map((value, at) => (lane.flags[at] & (flags.bad | flags.missing) ? NaN : value))));
  }

  /** Moves on by this much time, and never past the newest sample. */
  draw(elapsedSeconds) {
    const { rate, capacity } = this.stream;
    const target = this.end - Traces.LAG_SECONDS * rate;
    const moved = this.playhead + elapsedSeconds * rate;
    const eased = Math.abs(target - moved) > rate / 2 ? target : moved + (target - moved) * Math.min(1, elapsedSeconds);
    this.playhead = Math.min(this.end, eased);
    const newest = Math.floor(this.playhead);
    const to = Math.max(0, Math.min(capacity, this.slot(newest)));
    const from = Math.max(0, to - Math.ceil(this.seconds() * rate));
    this.shown = { from, to };

    const view = Dom.byId('view').value;
    Dom.setText(Dom.byId('raw-key'), view === 'both' ? 'Raw, less drift and mains hum' : 'Raw, less drift');
    const time = Array.from({ length: to - from }, (unused, i) => (from + i - to) / rate);
    const lines = kind => this.lanes.map((lane, index) =>
      (view === 'both' || view === kind ? this.line(lane, kind, -index, view) : time.map(() => null)));
    if (this.plot.height !== this.box.clientHeight) {
      this.plot.setSize({ width: this.box.clientWidth, height: this.box.clientHeight });
    }
    this.plot.setData([time, ...lines('raw'), ...lines('cleaned')]);
  }

  /** Samples that are lost, or were taken with the electrode off or railed, are not drawn. */
  line(lane, kind, baseline, view) {
    const { from, to } = this.shown;
    const microvoltsPerLane = this.scale.microvolts();
    const hidden = this.stream.flags.missing | this.stream.flags.offScale;
    const samples = lane[kind].subarray(from, to).map((value, i) => (lane.flags[from + i] & hidden ? NaN : value));
    const { mean, rest } = Raw.detrend(samples);
    // A high-passed signal is drawn as it is; one that kept its electrode offset would be out of sight.
    const values = kind === 'cleaned' && Math.abs(mean) < microvoltsPerLane / 2 ? samples : rest;
    // Real hum and wander are often many times the EEG, and would bury the cleaned trace in grey.
    if (kind === 'raw' && view === 'both') this.removers.forEach(remove => remove(values));
    const reach = Traces.REACH_LANES;
    const line = new Array(values.length);
    values.forEach((value, i) => {
      line[i] = Number.isNaN(value) ? null : baseline + Math.max(-reach, Math.min(reach, value / microvoltsPerLane));
    });
    return line;
  }

  shade(plot) {
    const { ctx } = plot;
    const { bad, corrected, missing } = this.stream.flags;
    const xOf = at => plot.valToPos((at - this.shown.to) / this.stream.rate, 'x', true);
    ctx.save();
    this.lanes.forEach(({ flags }, lane) => {
      const top = plot.valToPos(0.46 - lane, 'y', true);
      const height = plot.valToPos(-0.46 - lane, 'y', true) - top;
      const paint = (colour, opacity, runs, y, thickness) => {
        ctx.fillStyle = Plots.colour(colour);
        ctx.globalAlpha = opacity;
        runs.forEach(([start, end]) => ctx.fillRect(xOf(start), y, Math.max(1, xOf(end) - xOf(start)), thickness));
      };
      const unusable = this.runs(at => flags[at] & (bad | missing) && at >= this.slot(0));
      paint('bad-tint', 1, unusable, top, height);
      paint('bad', 0.7, unusable, top + height - uPlot.pxRatio, uPlot.pxRatio);
      paint('highlight', 1, this.runs(at => flags[at] & corrected && !(flags[at] & (bad | missing))), top, height);
    });
    ctx.restore();
  }

  /** The stretches on show in which a test holds. */
  runs(holds) {
    const runs = [];
    for (let at = this.shown.from; at < this.shown.to; at++) {
      if (!holds(at)) continue;
      if (runs.at(-1)?.[1] === at) runs.at(-1)[1]++;
      else runs.push([at, at + 1]);
    }
    return runs;
  }

  destroy() {
    this.plot.destroy();
  }
}
