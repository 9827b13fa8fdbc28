/** The list of wears, and what a carer can say of one. */
const Wears = (() => {
  'use strict';

  function state(wear) {
    if (!wear.worn) return 'no wear seen';
    if (wear.left_out || wear.under_way) return wear.left_out ? 'left out' : 'under way';
    return wear.why_not != null ? 'no figure' : wear.usable == null ? '–' : `${Math.round(100 * wear.usable)}%`;
  }

  const when = wear => Words.moment(wear.from) + (wear.date_unsure ? ` or later${wear.number ? ` (wear ${wear.number})` : ''}` : '');

  /** The chosen one is given by its id, which for the whole period is "all". */
  function showList(wears, chosenId, choose) {
    const rows = [{ id: 'all', texts: ['The whole period'] },
      ...wears.map(wear => ({ id: wear.id, texts: [when(wear), Words.length((wear.to - wear.from) / 1000), state(wear)] }))];
    const box = Dom.byId('wears');
    Parts.paged(box, rows, ({ id, texts }) => {
      const element = Parts.button(texts.map(text => Dom.html('span', {}, text)), event => choose(id, event.detail > 0), id);
      element.setAttribute('aria-pressed', id === chosenId);
      // The list is one stop for the Tab key, and the arrows move within it.
      element.tabIndex = id === chosenId || (id === 'all' && !rows.some(row => row.id === chosenId)) ? 0 : -1;
      return element;
    }, { reach: rows.findIndex(row => row.id === chosenId), state: chosenId });
    box.onkeydown = event => {
      const next = { ArrowDown: event.target.nextElementSibling, ArrowUp: event.target.previousElementSibling, Home: box.firstElementChild, End: box.lastElementChild }[event.key];
      if (next) event.preventDefault();
      next?.focus();
    };
  }

  function amend(path, wear, action, title, hint, ...fields) {
    Forms.open({
      title: `${title}: ${Words.moment(wear.from)}`,
      hint,
      path: `${path}/wears/${wear.id}`,
      extra: { action },
      fields: action === 'undo' ? [] : [...fields, { name: 'reason', label: 'Reason', maxlength: 500 }],
      then: (answer, { t }) => {
        Forms.tell('Saved.');
        if (t || (action === 'undo' && wear.date_mended)) Address.change({ wear: t ? wear.id.replace(/-.*/, `-${t}`) : null, at: null }, true);
      },
    });
  }

  function showAbout(path, wear) {
    const lines = !wear ? [] : [
      wear.why_not != null && Words.whyNot(wear.why_not),
      wear.owner_in_doubt ? `It may have been as late as ${Words.moment(wear.latest)}, and the device changed hands by then. It is nobody's until its date or the assignment is mended.`
        : wear.date_unsure && `The device had no clock. It may have been as late as ${Words.moment(wear.latest)}.`,
      (wear.left_out || wear.date_mended) && `${wear.left_out ? 'Left out' : 'The date was mended'}${wear.by ? ` by ${wear.by}: ${wear.reason}` : '.'}`,
    ].filter(Boolean);
    const amendable = wear?.worn && !wear.under_way && Api.may('care');
    Parts.fill(Dom.byId('wear-about'), [lines, amendable && wear], () => [
      ...lines.map(line => Dom.html('p', {}, line)),
      amendable && Dom.html('div', { class: 'tools' }, ...[
        !wear.left_out && Parts.button('Leave it out', () =>
          amend(path, wear, 'leave_out', 'Leave out', 'It then counts in no plot and no comparison. Downloads keep it, marked.'), 'first'),
        (wear.left_out || wear.date_mended) && Parts.button('Undo', () =>
          amend(path, wear, 'undo', 'Restore', 'It counts again, with the date that the device gave it.'), wear.left_out ? 'first' : 'undo'),
        Parts.button('Mend its date', () => amend(path, wear, 'mend_date', 'Mend the date', 'It then belongs to whoever had the device at that time.',
          { name: 't', label: `When it began, in ${Words.zone()}`, type: 'datetime-local', value: wear.from })),
      ].filter(Boolean)),
    ]);
  }

  return { when, showList, showAbout };
})();
