/** Chooses the page by the address, and keeps it up to date. */
(() => {
  'use strict';

  const POLL_MILLIS = 3000;
  const view = Dom.byId('view');
  let page = null;
  let pageKey = null;
  let timer;
  let polls = 0;

  function name(title) {
    Dom.setText(Dom.byId('heading'), title);
    document.title = `${title} – eeg-edge hub`;
    Dom.setText(Dom.byId('zone-note'), `Times are in the zone ${Words.zone()}.`);
  }

  /** Nothing of the last page outlasts this. */
  function clear() {
    clearTimeout(timer);
    polls++;
    page?.close?.();
    page = null;
    view.replaceChildren();
    Forms.closeAll();
    Words.useZone(undefined);
    document.body.classList.remove('stale');
    Parts.showNotes(Dom.byId('notes'), []);
  }

  async function poll() {
    clearTimeout(timer);
    const mine = ++polls;
    if (!page) return;
    const answer = await page.load().catch(error => ({ error }));
    if (mine !== polls) return;
    const { error, hub_problem: problem } = answer;
    if (error?.status === 401) return start(POLL_MILLIS);
    timer = setTimeout(poll, error ? POLL_MILLIS : page.pollMillis ?? POLL_MILLIS);
    // It is gone, or no longer theirs to see.
    if ([403, 404].includes(error?.status)) clear();
    document.body.classList.toggle('stale', !!(error || problem));
    if (error) return Parts.showNotes(Dom.byId('notes'), [['bad', 'The hub cannot show this', `${Api.why(error)}${page ? ' What is shown may be out of date.' : ''}`]]);
    const notes = page.show(answer);
    name(page.title);
    Parts.showNotes(Dom.byId('notes'), !problem ? notes
      : [['bad', 'The hub is not receiving', `What is shown may be out of date: ${problem}`], ...notes.filter(([level]) => level !== 'good')]);
  }

  const LOGIN = [{ name: 'name', label: 'Name', autocomplete: 'username', autocapitalize: 'none' }, { name: 'password', label: 'Password', type: 'password', autocomplete: 'current-password' }];

  const changePassword = () => Forms.open({
    title: 'Change your password',
    path: 'api/password',
    fields: [{ ...LOGIN[1], name: 'old_password', label: 'Present password' }, { name: 'password', label: 'New password, of 12 characters or more', type: 'password', autocomplete: 'new-password', minlength: 12 }],
  });

  const logIn = () => (Api.visitor().logins ? Forms.open({ title: 'Log in', path: 'api/login', submit: 'Log in', fields: LOGIN, then: () => start() })
    : Forms.report('There is no login yet', ['A change needs one. On the hub, this makes it:', 'eeg-edge hub user add NAME --role admin']));

  function showMenu(current) {
    const { name: login, role } = Api.visitor();
    const link = (label, state) => Dom.html('a', { href: Address.link(state), 'data-key': label, ...(current === (state.view ?? '') && { 'aria-current': 'page' }) }, label);
    Parts.fill(Dom.byId('menu'), [current, Api.visitor()], () => (!Api.may('see') ? [] : [
      link('Morning list', {}), link('Devices', { view: 'devices' }), Api.may('administer') && link('Record', { view: 'record' }),
      login && Parts.button('Password', changePassword),
      login ? Parts.button(`Log out ${login} (${role})`, () => Api.post('api/logout').then(() => start(), error => Forms.tell(Api.why(error)))) : Parts.button('Log in', logIn),
    ]));
  }

  function open() {
    const { view: kind = '', person, device } = Address.read();
    const key = JSON.stringify([kind, person, device]);
    if (key === pageKey && page) return page.update?.();
    const moved = pageKey != null;
    pageKey = key;
    clear();
    // The plots keep the colours that they began with, and paper needs the light ones.
    const paper = kind === 'print' && !!person;
    if (moved && paper !== document.documentElement.classList.contains('paper')) return location.reload();
    document.documentElement.classList.toggle('paper', paper);
    showMenu(person || device ? null : kind);
    if (!Api.may('see')) {
      name('eeg-edge hub');
      view.append(Forms.build({ title: 'Log in', submit: 'Log in', fields: LOGIN, send: fields => Api.post('api/login', fields).then(() => start()) }));
      view.firstChild.classList.add('card');
      return view.querySelector('input').focus();
    }
    page = person ? new (paper ? SheetPage : PersonPage)(view, person) : device ? new DevicePage(view, device)
      : new (kind === 'devices' ? FleetPage : kind === 'record' ? RecordPage : MorningPage)(view);
    name(page.title);
    if (moved) Dom.byId('heading').focus();
    poll();
  }

  /** Finds out who is there, and begins afresh. The pause keeps a hub that refuses from being asked without end. */
  async function start(pauseMillis = 0) {
    clear();
    try {
      await Api.identify();
      pageKey = null;
      if (Api.may('see') && pauseMillis > 0) timer = setTimeout(open, pauseMillis);
      else open();
    } catch (error) {
      Parts.showNotes(Dom.byId('notes'), [['bad', 'The hub cannot show this', Api.why(error)]]);
      timer = setTimeout(start, POLL_MILLIS);
    }
  }

  addEventListener('hashchange', open);
  addEventListener('changed', poll);
  start();
})();
