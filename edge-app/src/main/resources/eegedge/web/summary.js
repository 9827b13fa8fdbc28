/** The latest summary, as a table without any colour that could pass for a judgement. */
const LastSummary = (() => {
  'use strict';
  let shownId = '';

  const digits = (value, size) => value.toFixed(size >= 100 ? 0 : size >= 4 ? 1 : 2);

  function cell(holder, name) {
    const [value, interval] = [holder[name], holder[name + '_ci']];
    if (value == null) return Dom.html('td', {}, '–');
    return Dom.html('td', {}, digits(value, interval[1]), Dom.html('small', {}, interval.map(end => digits(end, interval[1])).join('–')));
  }

  const duration = seconds => (seconds < 120 ? `${Math.round(seconds)} s` : `${Math.round(seconds / 60)} min`);

  /** Each reason once, with the channels and the figures that it cost. */
  function reasons(channels, columns) {
    const found = new Map();
    for (const channel of channels) {
      for (const [title, name] of columns.filter(([, name]) => channel.why_not[name] in WHY_NOT)) {
        const lost = found.get(channel.why_not[name]) ?? { channels: new Set(), figures: new Set() };
        found.set(channel.why_not[name], { channels: lost.channels.add(channel.name), figures: lost.figures.add(title.replace(/, (Hz|µV²)/, '')) });
      }
    }
    return [...found].map(([reason, lost]) =>
      Dom.html('li', {}, Dom.html('b', {}, `${[...lost.figures].join('; ')} at ${[...lost.channels].join(', ')}: `), WHY_NOT[reason]));
  }

  /** A summary without an id says that this run of the service has none. */
  function show({ id = '', t, duration_s: seconds, cause, channels }) {
    const rest = cause === 'rest';
    const columns = [['Dominant rhythm, Hz', 'dominant_hz'], ['Alpha, µV²', 'alpha_uv2'],
      rest ? ['Alpha, closed over open', 'alpha_reactivity'] : ['Theta over alpha', 'theta_alpha_ratio']];
    const box = Dom.byId('summary');
    shownId = id;
    box.hidden = !id;
    if (!id) return;
    Dom.setText(Dom.byId('summary-title'), rest ? 'The last rest' : 'The last summary');
    Dom.setText(Dom.byId('summary-when'),
      `${duration(seconds)} from ${new Date(t).toLocaleString([], { dateStyle: 'medium', timeStyle: 'short' })}`);
    box.querySelector('thead').replaceChildren(Dom.html('tr', {},
      ...['', 'Usable', ...columns.map(([title]) => title)].map(title => Dom.html('th', { scope: 'col' }, title))));
    box.querySelector('tbody').replaceChildren(...channels.map(channel => Dom.html('tr', {},
      Dom.html('th', { scope: 'row' }, channel.name), Dom.html('td', {}, duration(channel.usable_s)),
      ...columns.map(([, name]) => cell(channel, name)))));
    const empty = channels.every(channel => columns.every(([, name]) => channel[name] == null));
    box.querySelector('.scroll').hidden = empty;
    Dom.byId('summary-why').replaceChildren(...reasons(channels, columns));
    Dom.setText(Dom.byId('summary-note'), empty ? 'It gave no figure.' : (rest ? 'Measured with the eyes closed. ' : '')
      + 'The small numbers are 95% intervals. This is no diagnosis.');
  }

  return { show, id: () => shownId };
})();
