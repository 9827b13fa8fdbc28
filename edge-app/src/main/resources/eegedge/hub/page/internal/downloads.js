/** Saves files. Each is fetched whole first, so that a refusal or a broken transfer is told, and never replaces the page. */
const Downloads = (() => {
  'use strict';

  const FILES = {
    'summaries.csv': 'Summaries (CSV)', 'features.csv': 'Features (CSV)', 'events.csv': 'Events (CSV)', 'signal.bdf': 'Signal (BDF+)', 'raw.bdf': 'Raw signal (BDF+)',
  };
  const LONGEST_HEADER_BYTES = 4096;
  const SAVING_MILLIS = 60000;

  /** Returns the file's name. */
  async function save(path, query) {
    const response = await Api.request(path, query);
    const content = await response.blob();
    if (path.endsWith('.csv') && content.size < LONGEST_HEADER_BYTES && !(await content.text()).trim().includes('\n')) {
      throw Object.assign(new Error('Nothing of that is held for that time.'), { status: 404 });
    }
    const link = Dom.html('a', { href: URL.createObjectURL(content), download: /filename="(.*)"/.exec(response.headers.get('Content-Disposition'))[1] });
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), SAVING_MILLIS);
    return link.download;
  }

  function link(label, path, query, text) {
    const element = Dom.html('a', { href: Api.address(path, query), 'data-key': `${label} ${text}` }, text);
    element.onclick = event => {
      event.preventDefault();
      const state = Dom.byId('download-state');
      const say = (words, failed = false) => {
        Dom.setText(state, words);
        state.classList.toggle('failure', failed);
        state.scrollIntoView({ block: 'nearest' });
      };
      say(`Preparing ${text}…`);
      save(path, query).then(name => say(`Saved ${name}`), error => say(Api.why(error), true));
    };
    return element;
  }

  /** Each row is a label and a query. */
  function show(path, rows) {
    Dom.byId('downloads').hidden = !Api.may('download');
    Parts.fill(Dom.byId('download-links'), rows, () => rows.map(([label, query]) =>
      Dom.html('p', {}, Dom.html('b', {}, label), ...Object.entries(FILES).map(([file, text]) => link(label, `${path}/${file}`, query, text)))));
  }

  function askForDates(title, path) {
    Forms.dialog(title, Forms.build({
      title,
      submit: 'Download',
      fields: [{ name: 'from', label: 'First day, in UTC, or empty', type: 'date', optional: true }, { name: 'to', label: 'Last day, or empty', type: 'date', optional: true }],
      send: async ({ from, to }) => {
        Forms.tell(`Saved ${await save(path, { from, to: to && Words.nextDay(to) })}`);
        Forms.closeAll();
      },
    }, Parts.button('Cancel', Forms.closeAll)));
  }

  return { show, askForDates };
})();
