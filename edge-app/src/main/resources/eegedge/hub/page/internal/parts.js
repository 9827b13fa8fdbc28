/** What the pages share. */
const Parts = (() => {
  'use strict';

  const PAGE_ROWS = 100;
  /** A sign as well as a colour. */
  const DAYS = {
    done: ['', 'Done'], failed: ['!', 'Did not work'], missed: ['×', 'Missed'], unsure: ['?', 'Date unsure'], begun: ['…', 'No result yet'],
    left_out: ['–', 'Left out'], due: ['', 'Due today'], free: ['', 'None due'], no_device: ['·', 'No device'],
  };

  const template = (box, id) => box.replaceChildren(Dom.byId(id).content.cloneNode(true));

  /** Builds a box again only if what it shows has changed. The focus then returns to the element with the same data-key. */
  function fill(box, shown, build) {
    const text = JSON.stringify(shown);
    if (box.shown === text) return;
    box.shown = text;
    const key = box.contains(document.activeElement) ? document.activeElement.dataset.key : null;
    const scrolled = box.scrollTop;
    box.replaceChildren(...build().filter(Boolean));
    box.scrollTop = scrolled;
    if (key) [...box.querySelectorAll('[data-key]')].find(element => element.dataset.key === key)?.focus({ preventScroll: true });
  }

  function button(label, press, key = label) {
    const element = Dom.html('button', { type: 'button', 'data-key': key }, ...[label].flat());
    element.onclick = press;
    return element;
  }

  /** A list that says how many more it has, and gives them on request. It always reaches as far as the given index. */
  function paged(box, items, build, { reach = 0, state = null } = {}) {
    box.rows = Math.max(box.rows ?? PAGE_ROWS, reach + 1);
    const more = items.length - box.rows;
    const shown = items.slice(0, box.rows);
    fill(box, [shown, more, state], () => [...shown.map(build), more > 0 && button(`Show more of the other ${more.toLocaleString()}`, () => {
      box.rows += PAGE_ROWS;
      paged(box, items, build, { state });
      box.children[shown.length].focus();
    }, 'more')]);
  }

  function showNotes(box, list) {
    fill(box, list, () => list.map(([level, title, text]) => {
      const element = Dom.html('div', { class: 'note' }, Dom.icon(), Dom.html('div', {}, Dom.html('b', {}, title), Dom.html('span', {}, text)));
      Dom.setLevel(element, level);
      return element;
    }));
  }

  /** A row of a list, with lines under its name, and cells that a phone labels. */
  function row(state, level, name, lines, cells) {
    const element = Dom.html('a', { class: 'row', href: Address.link(state), 'data-key': Address.link(state) }, Dom.icon(),
      Dom.html('span', {}, ...name, ...lines.map(line => Dom.html('small', {}, line))),
      ...cells.map(cell => (Array.isArray(cell) ? Dom.html('span', { 'data-label': cell[0] }, cell[1]) : cell)));
    Dom.setLevel(element, level);
    return element;
  }

  function strip(days) {
    const counts = Object.entries(DAYS).map(([outcome, [, words]]) => [words, days.filter(day => day.outcome === outcome).length]);
    const label = 'Days: ' + counts.filter(([, count]) => count > 0).map(([words, count]) => `${words} ${count}`).join(', ');
    return Dom.html('span', { class: 'strip', role: 'img', 'aria-label': label }, ...days.map(({ date, outcome, why_not: reason }) => Dom.html(
      'i', { class: `day ${outcome}`, title: `${Words.calendarDay(date)}: ${DAYS[outcome][1]}. ${reason ? Words.whyNot(reason) : ''}` }, DAYS[outcome][0])));
  }

  function showStripKey(days) {
    const used = Object.keys(DAYS).filter(outcome => days.some(day => day.outcome === outcome));
    fill(Dom.byId('strip-key'), used, () => used.map(outcome =>
      Dom.html('span', {}, Dom.html('i', { class: `day ${outcome}` }, DAYS[outcome][0]), DAYS[outcome][1])));
  }

  function showStrip(days) {
    fill(Dom.byId('strip'), days, () => [strip(days),
      Dom.html('p', { class: 'ends hint' }, ...[days[0], days.at(-1)].map(day => Dom.html('span', {}, Words.calendarDay(day.date))))]);
    showStripKey(days);
  }

  /** Says in a part's place that it is loading, is empty or has failed. */
  function say(id, text, failed = false) {
    Dom.setText(Dom.byId(id), text);
    Dom.byId(id).classList.toggle('failed', failed);
  }

  /** Binds a search field to a choice in the address. */
  function search(id, choice, event = 'oninput') {
    Dom.byId(id)[event] = ({ target }) => Address.change({ [choice]: target.value }, true);
    return () => {
      const text = Address.read()[choice] ?? '';
      if (document.activeElement !== Dom.byId(id)) Dom.byId(id).value = text;
      return text.trim();
    };
  }

  return { template, fill, button, paged, showNotes, row, strip, showStrip, showStripKey, say, search };
})();
