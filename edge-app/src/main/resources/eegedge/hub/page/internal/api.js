/** What is chosen on the page. It all lives in the address, so that a reload, Back and a copied link keep it. */
const Address = (() => {
  'use strict';

  const read = () => Object.fromEntries(new URLSearchParams(location.hash.slice(1)));
  const link = state => '#' + new URLSearchParams(Object.entries(state).filter(([, value]) => value != null && value !== ''));

  /** A small step replaces the last one in the history. Null takes a choice away. */
  function change(changes, small = false) {
    const target = link({ ...read(), ...changes });
    if (target === link(read())) return;
    history[small ? 'replaceState' : 'pushState'](null, '', target);
    dispatchEvent(new Event('hashchange'));
  }

  return { read, link, change };
})();

/** Asks the hub. A refusal becomes an error with the hub's words and its status. */
const Api = (() => {
  'use strict';

  const PATIENCE_MILLIS = 30000;
  const token = new URLSearchParams(location.search).get('token');
  let visitor = { rights: [] };

  const address = (path, query = {}) => `${path}?${new URLSearchParams(token ? { ...query, token } : query)}`;

  async function request(path, query, options) {
    // fetch refuses an address that holds a login, which the page's own may.
    const url = new URL(address(path, query), location.origin + location.pathname);
    const response = await fetch(url, { headers: { 'X-Requested-With': 'the page' }, ...options });
    if (response.ok) return response;
    const words = response.headers.get('Content-Type')?.startsWith('text/plain') ? (await response.text()).trim() : `It answered with the status ${response.status}`;
    throw Object.assign(new Error(words), { status: response.status });
  }

  const json = async (path, query, options) => (await request(path, query, { signal: AbortSignal.timeout(PATIENCE_MILLIS), ...options })).json();
  const get = (path, query) => json(path, query);
  const post = (path, fields = {}) => json(path, {}, { method: 'POST', body: new URLSearchParams(fields), signal: null });
  const why = error => (error.status ? Words.sentence(error.message) : 'The hub does not answer.');

  return {
    address, request, get, post, why,
    ofPerson: code => `api/people/${encodeURIComponent(code)}`,
    ofDevice: name => `api/devices/${encodeURIComponent(name)}`,
    identify: async () => { visitor = await get('api/me'); },
    visitor: () => visitor,
    may: right => visitor.rights.includes(right),
  };
})();
