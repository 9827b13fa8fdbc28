/** One device's page: what is chosen on it, and what that needs from the hub. */
class DevicePage {
  static DAY_MILLIS = 86400000;
  static MOST_WEARS = 400;
  static FILES = { 'summaries.csv': 'Summaries (CSV)', 'features.csv': 'Features (CSV)', 'events.csv': 'Events (CSV)', 'signal.bdf': 'Signal (BDF+)' };

  /** The hub gives addresses and answers. */
  constructor(name, hub) {
    this.path = `api/devices/${encodeURIComponent(name)}`;
    this.hub = hub;
    this.latest = {};
    this.channel = '';
    this.chosen = null;
    Dom.byId('one').hidden = true;
    Dom.byId('channel').onchange = event => { this.channel = event.target.value; this.loadTrend(); };
    Dom.byId('series').onchange = () => this.showTrend();
    Dom.byId('period').onchange = () => { this.showTrend(); if (this.chosen?.whole) this.choose(this.period()); };
    Dom.byId('earlier').onclick = () => this.loadSignal(this.signalFrom - 1000 * DevicePage.signalSeconds());
    Dom.byId('later').onclick = () => this.loadSignal(this.signalFrom + 1000 * DevicePage.signalSeconds());
  }

  static signalSeconds() {
    return innerWidth > 860 ? 10 : 5;
  }

  close() {
    this.latest = {};
  }

  /** An answer that a later request has overtaken is dropped. If one fails, the next poll starts afresh. */
  async load(part, query, show) {
    const request = this.latest[part] = this.hub.get(`${this.path}/${part}`, query);
    const answer = await request.catch(() => { this.trendVersion = null; });
    if (answer && this.latest[part] === request) show(answer);
  }

  /** Takes each poll's answer, and returns the notes for the top of the page. */
  show(device) {
    const { now, messages } = device;
    this.now = now;
    Words.showNotes(Dom.byId('tiles'), [
      [device.troubles.includes('not_worn') ? 'warn' : device.last_worn == null ? 'unknown' : 'good', Words.lastWorn(device, now), 'Last worn'],
      [device.state === 'offline' ? 'bad' : 'good', Words.ago(device.last_heard, now), 'Last heard'],
      messages.missing > 0 ? ['warn', `${messages.missing.toLocaleString()} missing`, 'Messages that the device numbered and the hub never got']
        : ['good', 'Nothing missing', `Of ${(messages.frames + messages.features + messages.events).toLocaleString()} messages`],
    ]);
    const version = JSON.stringify([device.last_summary?.stream, device.last_summary?.seq, device.worn, messages.features > 0]);
    if (version !== this.trendVersion) {
      this.trendVersion = version;
      this.loadTrend();
    }
    const origin = device.generated ? [['unknown', 'This history is generated', 'It was made up for the demo. Nobody was measured.']]
      : device.live === false ? [['unknown', 'This signal is emulated or replayed', 'It does not come from a headset.']] : [];
    return [...Words.notes(device, now), ...origin];
  }

  loadTrend() {
    this.load('trend', { channel: this.channel }, trend => {
      const changed = trend.channel !== this.trend?.channel;
      this.trend = trend;
      Dom.byId('one').hidden = false;
      Dom.byId('channel').replaceChildren(...trend.channels.map(name => new Option(name, name, false, name === trend.channel)));
      Dom.setText(Dom.byId('usable-note'), `Length, and usable at ${trend.channel}`);
      this.showTrend();
      // A wear that has ended is of more use than the first seconds of one.
      const first = trend.wears.find(wear => wear.usable != null) ?? trend.wears[0] ?? this.period();
      if (changed || !this.chosen) this.choose(this.chosen ?? first);
    });
  }

  period() {
    const days = Dom.byId('period').value;
    return { from: days ? this.now - days * DevicePage.DAY_MILLIS : 0, to: Math.max(this.now, this.trend.wears[0]?.to ?? 0), whole: true };
  }

  showTrend() {
    const period = this.period();
    Trends.show(this.trend, Dom.byId('series').value, period, millis => {
      const wear = this.trend.wears.find(({ from }) => from <= millis + 1000);
      if (wear) this.choose(wear);
      Dom.byId('closeup').scrollIntoView({ block: 'nearest' });
    });
    const button = (span, ...texts) => {
      const element = Dom.html('button', {}, ...texts.map(text => Dom.html('span', {}, text)));
      element.span = span;
      element.onclick = () => this.choose(span);
      return element;
    };
    const wears = this.trend.wears.filter(({ to }) => to >= period.from).slice(0, DevicePage.MOST_WEARS);
    Dom.byId('wears').replaceChildren(button(period, 'The whole period'), ...wears.map(wear => button(
      wear, Words.moment(wear.from) + (wear.date_unsure ? ` or later (wear ${wear.number})` : ''), Words.length((wear.to - wear.from) / 1000),
      wear.usable != null ? `${Math.round(100 * wear.usable)}%` : wear.worn ? '–' : 'no wear seen')));
    this.markChosen();
  }

  markChosen() {
    for (const button of Dom.byId('wears').children) {
      button.setAttribute('aria-pressed', button.span.whole ? !!this.chosen?.whole : button.span.from === this.chosen?.from);
    }
  }

  choose(span) {
    this.chosen = span;
    this.markChosen();
    const { from, to } = span;
    Dom.setText(Dom.byId('windows-title'), `Features and quality, ${span.whole ? 'the whole period' : Words.moment(from)}`);
    this.load('windows', { from, to, channel: this.trend.channel }, windows => {
      Closeup.showWindows(windows, span, this.trend.channel, millis => this.loadSignal(millis));
      this.loadSignal((span.whole ? windows.t.at(-1) : null) ?? from);
    });
    const links = (id, label, query) => Dom.byId(id).replaceChildren(Dom.html('b', {}, label), ...Object.entries(DevicePage.FILES)
      .map(([file, text]) => Dom.html('a', { href: this.hub.address(`${this.path}/${file}`, query) }, text)));
    links('download-chosen', span.whole ? 'The whole period' : Words.moment(from), { from, to });
    links('download-all', 'All that is held', {});
  }

  loadSignal(from) {
    this.signalFrom = from;
    const seconds = DevicePage.signalSeconds();
    this.load('signal', { from, to: from + 1000 * seconds }, signal => Closeup.showSignal(signal, from, seconds));
  }
}
