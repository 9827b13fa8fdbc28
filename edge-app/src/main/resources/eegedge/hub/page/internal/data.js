/**
 * The summaries, wears and signal of one person or device. Each part is cleared before anything else is asked for it, so that
 * what it shows is always what the address names.
 */
class DataView {
  static USUAL_DAYS = 84;
  /** A wear that is under way is loaded again at most this often. */
  static GROWTH_MILLIS = 5000;
  static NO_END = 2 ** 52;

  /** The query goes with each download. */
  constructor(path, query) {
    this.path = path;
    this.query = query;
    /** By part: what it is of, which state of the data it shows, and its answer. */
    this.parts = {};
    Parts.template(Dom.byId('data'), 'data-view');
    Dom.byId('data').hidden = true;
    this.plots = new Trends(Dom.byId('trends'), 'wear', 150);
    for (const id of ['channel', 'series']) Dom.byId(id).onchange = ({ target }) => Address.change({ [id]: target.value });
    Dom.byId('period').onchange = ({ target }) => Address.change({ period: target.value, ...this.datesFor(target.value) });
    for (const [id, end] of [['first-day', 'from'], ['last-day', 'to']]) Dom.byId(id).onchange = ({ target }) => Address.change({ [end]: target.value }, true);
    Dom.byId('moment').onchange = ({ target }) => Address.change({ at: this.chosen.from + 1000 * target.value }, true);
    for (const [id, sign] of [['earlier', -1], ['later', 1]]) {
      Dom.byId(id).onclick = () => this.at != null && Address.change({ at: this.at + sign * 1000 * DataView.signalSeconds() }, true);
    }
  }

  static signalSeconds() {
    return innerWidth > 860 ? 10 : 5;
  }

  /** In whole days of the page's zone. */
  static period(now) {
    const { period = DataView.USUAL_DAYS, from, to } = Address.read();
    const midnight = date => Words.millisOf(`${date}T00:00`);
    if (period === 'dates') return { from: (from && midnight(from)) || 0, to: (to && Date.parse(to) && midnight(Words.nextDay(to))) || DataView.NO_END };
    return { from: period > 0 && period < 1e4 ? midnight(Words.local(now - (period - 1) * Words.DAY_MILLIS).slice(0, 10)) : 0, to: DataView.NO_END };
  }

  datesFor(period) {
    const day = millis => (period === 'dates' ? Words.local(millis).slice(0, 10) : null);
    return { from: day(this.state.now - 27 * Words.DAY_MILLIS), to: day(this.state.now) };
  }

  close() {
    this.closed = true;
    this.plots.clear();
    Closeup.clearWindows();
    Closeup.clearSignal();
  }

  /** Takes each poll's answer. What failed to load is then tried again. */
  show(state) {
    this.state = state;
    Dom.byId('data').hidden = false;
    Object.values(this.parts).filter(part => part.failed).forEach(part => { part.version = null; });
    if (Date.now() > (this.grownAt ?? 0) + DataView.GROWTH_MILLIS) [this.growth, this.grownAt] = [state.data_version, Date.now()];
  }

  /** Returns the answer, or null until it has come. One that a later request has overtaken is dropped. */
  need(name, query, version, clear, noteId) {
    const of = JSON.stringify([query, this.state.assignments]);
    if (this.parts[name]?.of !== of) {
      clear();
      Parts.say(noteId, query ? 'Loading…' : '');
      this.parts[name] = { of };
    }
    const part = this.parts[name];
    if (query && part.version !== version && !part.loading) {
      Object.assign(part, { version, loading: true, failed: false });
      Api.get(`${this.path}/${name}`, query).then(answer => ({ answer }), error => ({ error })).then(({ answer, error }) => {
        if (this.closed || this.parts[name] !== part) return;
        Object.assign(part, { answer, loading: false, failed: !!error, drawn: null });
        if (error) {
          clear();
          Parts.say(noteId, `This could not be loaded. ${Api.why(error)}`, true);
        }
        this.update();
      });
    }
    return part.answer ?? null;
  }

  /** Draws a part again only if its answer or the choices have changed. */
  draw(name, choices, draw) {
    const text = JSON.stringify([choices, Words.zone()]);
    if (this.parts[name].drawn !== text) draw();
    this.parts[name].drawn = text;
  }

  update() {
    if (!this.state || this.closed) return;
    const { channel = '', series = 'wear', period = DataView.USUAL_DAYS, from = '', to = '', wear: id } = Address.read();
    Object.entries({ series, period, 'first-day': from, 'last-day': to }).forEach(([field, value]) => {
      if (Dom.byId(field).value !== String(value)) Dom.byId(field).value = value;
    });
    Dom.byId('dates').hidden = period !== 'dates';
    const span = DataView.period(this.state.now);
    const growing = this.parts.trend?.answer?.wears.some(wear => wear.under_way || !wear.worn);
    const trend = this.need('trend', { channel }, `${this.state.wears_version} ${growing || !this.parts.trend?.answer?.wears.length ? this.growth : ''}`, () => {
      this.plots.clear();
      Parts.fill(Dom.byId('wears'), null, () => []);
    }, 'no-trend');
    const wears = trend?.wears.filter(wear => (wear.to >= span.from && wear.from < span.to) || wear.id === id) ?? [];
    // A wear that has ended is of more use than the first seconds of one.
    const first = wears.find(wear => wear.usable != null) ?? wears[0];
    if (!id && first) return Address.change({ wear: first.id }, true);
    this.chosen = !trend ? null : id === 'all' || !id ? { ...span, whole: true } : wears.find(wear => wear.id === id);
    if (trend) this.showTrend(trend, series, span, wears, id);
    this.showChosen(trend, id);
    const named = ({ from: start, to: end }) => ({ ...this.query, ...(start > 0 && { from: start }), ...(end < DataView.NO_END && { to: end }) });
    Downloads.show(this.path, [
      ...(this.chosen && !this.chosen.whole ? [[`The wear of ${Words.moment(this.chosen.from)}`, named(this.windowsSpan())]] : []),
      ['The chosen period', named(span)], ['All that is held', this.query]]);
  }

  showTrend(trend, series, span, wears, id) {
    Parts.fill(Dom.byId('channel'), trend.channels, () => trend.channels.map(name => new Option(name, name)));
    Dom.byId('channel').value = trend.channel;
    Dom.setText(Dom.byId('usable-note'), `Length, and usable at ${trend.channel}`);
    const choose = (wear, reveal) => {
      Address.change({ wear, at: null });
      if (reveal) Dom.byId('windows-card').scrollIntoView({ block: 'nearest' });
    };
    Wears.showList(wears, id, choose);
    this.draw('trend', [series, span, id, this.state.notes], () => {
      this.plots.kind = series === 'rest' ? 'rest' : 'wear';
      Parts.say('no-trend', '');
      this.plots.show(trend, span, this.state.notes ?? [], {
        chosen: this.chosen?.whole ? null : this.chosen,
        pick: millis => choose(trend.wears.find(wear => wear.from <= millis + 1000)?.id, true),
      });
    });
  }

  /** One that is under way has no end yet. */
  windowsSpan() {
    return { from: this.chosen.from, to: this.chosen.under_way ? DataView.NO_END : this.chosen.to };
  }

  showChosen(trend, id) {
    const { chosen } = this;
    const version = `${this.state.wears_version} ${chosen?.under_way || chosen?.whole ? this.growth : ''}`;
    Dom.setText(Dom.byId('windows-title'), `Features and quality${!chosen ? '' : chosen.whole ? ', the whole period' : `, ${Wears.when(chosen)}`}`);
    Wears.showAbout(this.path, chosen?.whole ? null : chosen);
    const windows = this.need('windows', chosen && { ...this.windowsSpan(), channel: trend.channel }, version, Closeup.clearWindows, 'no-windows');
    if (!chosen) Parts.say('no-windows', trend && id ? 'That wear is not here. It may have been given another date or person.' : '');
    const asked = Number(Address.read().at);
    this.at = !chosen ? null : Number.isSafeInteger(asked) ? asked : !chosen.whole ? chosen.from : windows?.t.at(-1) ?? null;
    if (windows) {
      this.draw('windows', null, () => Closeup.showWindows(windows, this.windowsSpan(), trend.channel, millis => {
        Address.change({ at: millis });
        Dom.byId('signal-card').scrollIntoView({ block: 'nearest' });
      }));
    }
    this.showSignal();
  }

  showSignal() {
    const { chosen, at } = this;
    const seconds = DataView.signalSeconds();
    const slider = Dom.byId('moment');
    slider.disabled = !chosen || !!chosen.whole;
    slider.max = slider.disabled ? 0 : Math.floor((chosen.to - chosen.from) / 1000);
    if (this.sliderAt !== at) slider.value = slider.disabled ? 0 : (at - chosen.from) / 1000;
    this.sliderAt = at;
    slider.setAttribute('aria-valuetext', at == null ? '' : Words.second(at));
    const version = `${this.state.wears_version} ${chosen?.under_way ? this.growth : ''}`;
    const signal = this.need('signal', at == null ? null : { from: at, to: at + 1000 * seconds }, version, Closeup.clearSignal, 'no-signal');
    if (signal) this.draw('signal', null, () => Closeup.showSignal(signal, at, seconds));
  }
}
