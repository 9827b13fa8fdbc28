/** The microvolts between two lanes: the viewer's choice, or the one in the menu that suits the signal. */
class Scale {
  static LANE_PER_RMS = 8;
  /** It stays until the signal asks for this many times more or less, so that it does not hunt. */
  static SLACK = 1.6;

  constructor() {
    this.menu = Dom.byId('scale');
    [this.auto, ...this.steps] = this.menu.options;
    this.use(this.steps.find(step => step.hasAttribute('data-first')));
  }

  microvolts() {
    return Number(this.menu.value);
  }

  /** Goes by the median lane, which a blink or one poor electrode does not move. Unusable samples are NaN. */
  follow(lanes) {
    const sizes = lanes.map(Scale.rms).filter(rms => rms > 0).sort((a, b) => a - b);
    if (sizes.length === 0) return;
    const wanted = Scale.LANE_PER_RMS * sizes[(sizes.length - 1) >> 1];
    const misfit = step => Math.abs(Math.log(wanted / step.value));
    if (misfit(this.auto) < Math.log(Scale.SLACK)) return;
    this.use(this.steps.reduce((best, step) => (misfit(step) < misfit(best) ? step : best)));
  }

  use(step) {
    this.auto.value = step.value;
    Dom.setText(this.auto, `Auto, ${step.text}`);
  }

  static rms(samples) {
    const rest = Raw.detrend(samples).rest.filter(value => !Number.isNaN(value));
    return Math.sqrt(rest.reduce((sum, value) => sum + value * value, 0) / rest.length);
  }
}
