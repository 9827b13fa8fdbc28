/** Chooses the page by the address, and keeps it up to date. */
(() => {
  'use strict';
  const POLL_MILLIS = 3000;
  const PATIENCE_MILLIS = 20000;
  const token = new URLSearchParams(location.search).get('token');
  let device = null;
  let timer;
  let visit = 0;

  const hub = {
    address: (path, query = {}) => `${path}?${new URLSearchParams(token ? { ...query, token } : query)}`,
    async get(path, query) {
      // fetch refuses an address that holds a login, which the page's own may.
      const url = new URL(hub.address(path, query), location.origin + location.pathname);
      const response = await fetch(url, { signal: AbortSignal.timeout(PATIENCE_MILLIS) });
      if (!response.ok) throw new Error(await response.text());
      return response.json();
    },
  };

  async function poll(mine) {
    const answer = await hub.get(device?.path ?? 'api/devices').catch(error => ({ error }));
    if (mine !== visit) return;
    timer = setTimeout(() => poll(mine), POLL_MILLIS);
    document.body.classList.toggle('stale', !!(answer.error || answer.hub_problem));
    if (answer.error) {
      const why = answer.error.name === 'Error' ? answer.error.message : 'It does not answer. What is shown may be out of date.';
      Words.showNotes(Dom.byId('notes'), [['bad', 'The hub cannot show this', why]]);
      return;
    }
    const notes = device ? device.show(answer) : Fleet.show(answer);
    Words.showNotes(Dom.byId('notes'), !answer.hub_problem ? notes
      : [['bad', 'The hub is not receiving', `What is shown may be out of date: ${answer.hub_problem}`], ...notes.filter(([level]) => level !== 'good')]);
  }

  function open() {
    const name = new URLSearchParams(location.hash.slice(1)).get('device');
    clearTimeout(timer);
    device?.close();
    device = name ? new DevicePage(name, hub) : null;
    Dom.byId('one').hidden = true;
    Dom.byId('fleet').hidden = !!name;
    Dom.byId('back').hidden = !name;
    Dom.setText(Dom.byId('heading'), name || 'All devices');
    document.title = `${name || 'All devices'} – eeg-edge hub`;
    Words.showNotes(Dom.byId('notes'), []);
    poll(++visit);
  }

  addEventListener('hashchange', open);
  open();
})();
