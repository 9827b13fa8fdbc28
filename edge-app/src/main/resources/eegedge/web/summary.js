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

  function show({ id, t, duration_s: seconds, cause, channels }) {
    const rest = cause === 'rest';
    const columns = [['Dominant rhythm, Hz', 'dominant_hz'], ['Alpha, µV²', 'alpha_uv2'],
      rest ? ['Alpha, closed over open', 'alpha_reactivity'] : ['Theta over alpha', 'theta_alpha_ratio']];
    const box = Dom.byId('summary');
    shownId = id;
    box.hidden = false;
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
    Dom.setText(Dom.byId('summary-note'), empty ? 'Too little of it was usable to give any figure.' : (rest ? 'Measured with the eyes closed. ' : '')
      + 'The small numbers are 95% intervals. A dash means that there was too little to tell. This is no diagnosis.');
  }

  return { show, id: () => shownId };
})();
