/** Polls the device, and decides whether what is on show may be called live. */
(() => {
  'use strict';
  const POLL_MS = 200;
  const RETRY_MS = 1000;
  const STALE_MS = 2500;
  const GIVE_UP_MS = 4000;
  const FRAME_MS = 45;
  const CALM_FRAME_MS = 500;
  /** A slow browser draws less often, since drawing would hold up its polls and the device would seem to be gone. */
  const FRAME_PER_COST = 5;
  const LONGEST_FRAME_MS = 2000;
  /** An idle screen's time between frames, which is no cost. */
  const REFRESH_MS = 17;
  const ALPHA_CHANNELS = ['o1', 'o2', 'oz', 'pz'];

  const token = new URLSearchParams(location.search).get('token');
  const headers = { 'X-Viewer': viewerName() };
  if (token) headers.Authorization = 'Bearer ' + token;

  const trouble = (level, key) => [level, say(`trouble.${key}`), say(`trouble.${key}.text`)];
  const TROUBLES = {
    connecting: trouble('wait', 'connecting'),
    hidden: trouble('unknown', 'hidden'),
    silent: trouble('bad', 'silent'),
    401: trouble('bad', 'token'),
    429: trouble('warn', 'crowded'),
  };

  const post = path => fetch(path, { method: 'POST', headers });
  const rest = new Rest(post);
  const panel = new PanelView(post);

  /** What belongs to the stream on show. */
  let view = null;
  let device = 'eeg-edge';
  /** The device's state, or undefined while the page does not know it. */
  let state;
  /** When the request behind the last answer was sent. Date, unlike performance, runs on while a phone sleeps. */
  let heardAt = null;
  /** The service's own word that it was stopping, which says more than the silence after it. */
  let farewell = null;

  /** It outlasts a reload, so that this page still guides its rest, but a copy of the tab must not inherit it. */
  function viewerName() {
    let name = crypto.getRandomValues(new Uint32Array(2)).join('-');
    try {
      name = sessionStorage.getItem('viewer') ?? name;
      sessionStorage.removeItem('viewer');
      addEventListener('pagehide', () => sessionStorage.setItem('viewer', name));
    } catch (noStorage) {
      // A reload then makes a new viewer.
    }
    return name;
  }

  function showNotes(box, notes) {
    while (box.children.length > notes.length) box.lastChild.remove();
    notes.forEach(({ level, title, text }, index) => {
      const note = box.children[index] ?? box.appendChild(
        Dom.html('div', { class: 'note' }, Dom.icon(), Dom.html('div', {}, Dom.html('b', {}), Dom.html('span', {}))));
      Dom.setLevel(note, level);
      Dom.setText(note.querySelector('b'), title);
      Dom.setText(note.querySelector('span'), text);
    });
  }

  function showStatus(status) {
    const { notes, tiles, electrodes, hubProblem } = status;
    state = status.state;
    const live = state === 'online';
    document.body.classList.toggle('stale', !live);
    document.title = `${notes[0].title} · ${device}`;
    Dom.setText(Dom.byId('device'), device);
    Dom.setText(Dom.byId('liveness'), say(live ? 'page.live' : 'page.not_live'));
    Dom.setText(Dom.byId('hub-problem'), hubProblem ? `Hub: ${hubProblem}.` : '');
    showNotes(Dom.byId('notes'), notes);
    showNotes(Dom.byId('tiles'), tiles);
    view?.map.show(electrodes);
    rest.show(status.rest, live, notes, electrodes);
    panel.show(status.panel);
  }

  /** Takes back everything that the page claimed. */
  function showTrouble(trouble) {
    const [level, title, text] = isAsleep() ? TROUBLES.hidden : trouble;
    const since = heardAt ? say('page.last_heard', new Date(heardAt).toLocaleTimeString()) : say('page.not_heard');
    showStatus({
      notes: [(trouble === TROUBLES.silent && farewell) || { level, title, text }],
      tiles: ['page.recording_unknown', 'page.hub_unknown', 'tile.electrodes.unknown'].map(key => ({ level: 'unknown', title: say(key), text: since })),
      electrodes: [],
    });
    view?.alpha.showReadings(null, false);
  }

  function choose(channel) {
    view.channel = channel;
    Dom.byId('channel').selectedIndex = channel;
    view.map.markChosen(channel);
    view.alpha.choose(view.stream.channels[channel].name);
  }

  function closeStream() {
    view?.traces.destroy();
    view?.alpha.destroy();
    view = null;
    Dom.byId('panels').hidden = true;
  }

  function openStream(stream, laneCount) {
    const names = stream.channels.map(channel => channel.name);
    const wanted = [Dom.byId('channel').value.toLowerCase(), ...ALPHA_CHANNELS];
    closeStream();
    Dom.byId('panels').hidden = false;
    Dom.byId('not-hardware').hidden = stream.hardware;
    Dom.setText(Dom.byId('not-hardware'), say(stream.frontEnd === 'sim' ? 'page.emulated' : 'page.replay'));
    Dom.byId('channel').replaceChildren(...names.map(name => Dom.html('option', {}, name)));
    Dom.setText(Dom.byId('about'), `Source: ${stream.frontEnd}, ${Plots.short(stream.rate, 5)} Hz. Cleaning: `
      + `${stream.stages.join(', ') || 'none'}; the traces run ${stream.delay.toFixed(1)} s behind.`);
    const map = new ElectrodeMap(stream.channels, choose);
    view = { stream, map, traces: new Traces(stream, laneCount), alpha: new AlphaPlots(stream) };
    choose(wanted.map(one => names.findIndex(name => name.toLowerCase() === one)).find(index => index >= 0) ?? 0);
  }

  function show(update, asked) {
    device = update.device;
    farewell = update.state === 'offline' ? update.notes[0] : null;
    if (update.summary) LastSummary.show(update.summary);
    if (update.stream) openStream(update.stream, update.samples.channels.length);
    if (update.samples) view.traces.add(update.samples);
    else closeStream();
    // An answer is of no use to the alpha plots if they were cleared while it was on its way.
    const { channel, window } = cursor();
    if (view && channel === asked.channel && window === asked.window) view.alpha.show(update, update.state === 'online');
  }

  const cursor = () => (view
    ? { stream: view.stream.id, sample: view.traces.end, channel: view.channel, window: view.alpha.lastWindowSeconds() }
    : {});

  /** A page out of sight stops asking, unless someone is waiting for its next tone. */
  const isAsleep = () => document.hidden && !rest.running;

  const isFresh = time => Math.abs(Date.now() - time) < STALE_MS;

  /** Gives the time to wait before the next poll. */
  async function poll() {
    const asked = cursor();
    const askedAt = Date.now();
    const abort = new AbortController();
    const timer = setTimeout(() => abort.abort(), GIVE_UP_MS);
    let answer;
    try {
      const response = await fetch('live?' + new URLSearchParams({ ...asked, summary: LastSummary.id() }), { headers, signal: abort.signal });
      answer = response.ok ? { update: await response.json() } : { trouble: TROUBLES[response.status] };
    } catch (unreachable) {
      answer = {};
    }
    clearTimeout(timer);
    const { update, trouble } = answer;
    if (!update) {
      showTrouble(trouble ?? TROUBLES.silent);
      return rest.running ? POLL_MS : RETRY_MS;
    }
    if (update.build !== document.documentElement.dataset.build) {
      location.reload();
      return GIVE_UP_MS;
    }
    show(update, asked);
    heardAt = askedAt;
    if (isFresh(askedAt) && !isAsleep()) showStatus(update);
    else showTrouble(TROUBLES.silent);
    return POLL_MS;
  }

  async function keepPolling() {
    let waitMs = RETRY_MS;
    try {
      waitMs = isAsleep() ? POLL_MS : await poll();
    } finally {
      setTimeout(keepPolling, waitMs);
    }
  }

  const calm = matchMedia('(prefers-reduced-motion: reduce)');
  let drawnAt = 0;
  /** From the last drawing to the browser's next frame, or null until that frame comes. */
  let costMs = 0;
  function animate() {
    requestAnimationFrame(animate);
    const sinceMs = performance.now() - drawnAt;
    costMs ??= sinceMs;
    const affordableMs = Math.min(LONGEST_FRAME_MS, FRAME_PER_COST * (costMs - REFRESH_MS));
    if (state !== 'online' || rest.box.open || sinceMs < Math.max(calm.matches ? CALM_FRAME_MS : FRAME_MS, affordableMs)) return;
    drawnAt += sinceMs;
    costMs = null;
    view?.traces.draw(sinceMs / 1000);
  }

  setInterval(() => {
    if (state && !isFresh(heardAt)) showTrouble(TROUBLES.silent);
  }, POLL_MS);
  // A hidden page stops polling, so it must not come back showing what was true when it left.
  document.addEventListener('visibilitychange', () => showTrouble(TROUBLES.connecting));
  Dom.byId('channel').addEventListener('change', event => choose(event.target.selectedIndex));
  showTrouble(TROUBLES.connecting);
  keepPolling();
  requestAnimationFrame(animate);
})();
