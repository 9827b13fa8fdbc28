/** The list of all devices. The hub has put those in trouble first. */
const Fleet = (() => {
  'use strict';
  const FIRST_CHOICES = ['O1', 'Oz', 'O2', 'Pz', 'P3', 'P7'];
  const rows = new Map();

  function lastSummary(summary) {
    const channels = Array.isArray(summary?.channels) ? summary.channels.filter(Boolean) : [];
    const measured = channels.filter(channel => Number.isFinite(channel.alpha_uv2));
    const channel = FIRST_CHOICES.map(name => measured.find(one => one.name === name)).find(Boolean) ?? measured[0];
    if (!channel) return summary ? 'Too little was usable' : 'None yet';
    const rhythm = Number.isFinite(channel.dominant_hz) ? `${channel.dominant_hz.toFixed(1)} Hz, ` : '';
    return `${rhythm}alpha ${Plots.short(channel.alpha_uv2)} µV² at ${channel.name}`;
  }

  function newRow(name) {
    const cells = ['Last worn', 'Last summary', 'Last heard'].map(label => Dom.html('span', { 'data-label': label }));
    const [pill, state] = [Dom.html('span', { class: 'pill' }), Dom.html('small', {})];
    const element = Dom.html('a', { class: 'row', href: '#' + new URLSearchParams({ device: name }) },
      Dom.icon(), Dom.html('span', {}, Dom.html('b', {}, name), pill, state), ...cells);
    return { element, pill, state, cells };
  }

  function update(row, device, now) {
    const notes = Words.notes(device, now);
    Dom.setLevel(row.element, notes[0][0]);
    Dom.setText(row.state, notes.map(([, title]) => title).join('. '));
    Dom.setText(row.pill, device.generated ? 'Generated' : device.live === false ? 'Emulated' : '');
    row.pill.hidden = !row.pill.textContent;
    [Words.lastWorn(device, now), lastSummary(device.last_summary), Words.ago(device.last_heard, now)]
      .forEach((text, i) => Dom.setText(row.cells[i], text));
  }

  function filter() {
    const wanted = Dom.byId('find').value.trim().toLowerCase();
    rows.forEach((row, name) => { row.element.hidden = !name.toLowerCase().includes(wanted); });
  }

  /** Returns the notes for the top of the page. */
  function show({ devices, now }) {
    const box = Dom.byId('rows');
    const elements = devices.map(device => {
      if (!rows.has(device.device)) rows.set(device.device, newRow(device.device));
      update(rows.get(device.device), device, now);
      return rows.get(device.device).element;
    });
    if (elements.length !== box.children.length || elements.some((element, i) => element !== box.children[i])) {
      box.replaceChildren(...elements);
    }
    filter();
    const troubled = devices.filter(device => device.troubles.length > 0);
    if (devices.length === 0) return [['wait', 'No device yet', 'A device appears here with its first message.']];
    if (troubled.length === 0) return [['good', 'No device needs attention', `The hub knows of ${devices.length}.`]];
    const title = `${troubled.length} of ${devices.length} ${devices.length > 1 ? 'devices' : 'device'} ${troubled.length > 1 ? 'need' : 'needs'} attention`;
    return [[Words.notes(troubled[0], now)[0][0], title, 'Those in trouble are listed first.']];
  }

  Dom.byId('find').addEventListener('input', filter);
  return { show };
})();
