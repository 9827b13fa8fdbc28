/** The forms by which a carer changes something. One stays open, with what was typed, until the hub has taken it. */
const Forms = (() => {
  'use strict';

  const DONE_MILLIS = 8000;
  let doneTimer;

  function field({ name, label, type = 'text', value = '', choices, optional, ...attributes }) {
    const common = { name, autocomplete: 'off', ...attributes, ...(optional ? {} : { required: '' }) };
    const input = type === 'select' ? Dom.html('select', common, ...choices.map(choice => new Option(choice)))
      : type === 'textarea' ? Dom.html('textarea', { rows: 4, ...common }) : Dom.html('input', { type, ...common });
    input.value = type === 'datetime-local' && value !== '' ? Words.local(value) : value;
    const offers = choices && type === 'text' ? [Dom.html('datalist', { id: `choices-${name}` }, ...choices.map(choice => new Option(choice)))] : [];
    if (offers.length > 0) input.setAttribute('list', `choices-${name}`);
    return Dom.html('label', {}, label, input, ...offers);
  }

  /** A time that was not touched keeps its seconds. */
  const values = (form, fields) => Object.fromEntries(fields.map(({ name, type, value = '' }) => {
    const typed = form.elements[name].value;
    return [name, type !== 'datetime-local' || !typed ? typed : value !== '' && typed === Words.local(value) ? value : Words.millisOf(typed)];
  }));

  function build({ title, hint, fields = [], submit, send }, ...moreButtons) {
    const failure = Dom.html('p', { class: 'failure', role: 'alert' });
    const form = Dom.html('form', {}, Dom.html('h2', {}, title), ...(hint ? [Dom.html('p', { class: 'hint' }, hint)] : []), ...fields.map(field),
      failure, Dom.html('div', { class: 'tools' }, Dom.html('button', { type: 'submit' }, submit), ...moreButtons));
    form.onsubmit = async event => {
      event.preventDefault();
      if (form.busy) return;
      form.busy = true;
      Dom.setText(failure, '');
      await send(values(form, fields)).catch(error => Dom.setText(failure, Api.why(error)));
      form.busy = false;
    };
    return form;
  }

  function dialog(title, ...content) {
    const element = Dom.html('dialog', { 'aria-label': title }, ...content);
    element.onclose = () => element.remove();
    document.body.append(element);
    element.showModal();
    return element;
  }

  const closeAll = () => document.querySelectorAll('dialog').forEach(element => element.close());

  function tell(words) {
    Dom.setText(Dom.byId('done'), words);
    clearTimeout(doneTimer);
    doneTimer = setTimeout(() => Dom.setText(Dom.byId('done'), ''), DONE_MILLIS);
  }

  /** Posts the fields to a path, which may depend on them. The page then loads what has changed. */
  function open({ path, extra, then = () => tell('Saved.'), ...form }) {
    const send = async fields => {
      const answer = await Api.post(typeof path === 'function' ? path(fields) : path, { ...extra, ...fields });
      closeAll();
      then(answer, fields);
      dispatchEvent(new Event('changed'));
    };
    dialog(form.title, build({ submit: 'Save', ...form, send }, Parts.button('Cancel', closeAll)));
  }

  /** For words that must be read. */
  const report = (title, lines) => dialog(title, Dom.html('h2', {}, title), ...lines.map(line => Dom.html('p', {}, line)), Parts.button('Close', closeAll));

  function ofPerson(person) {
    const zone = person?.zone ?? Intl.DateTimeFormat().resolvedOptions().timeZone;
    return [
      { name: 'label', label: 'Label, which only carers see', value: person?.label ?? '', optional: true, maxlength: 100 },
      { name: 'schedule', label: 'Schedule: daily, continuous, none, or days such as mon,wed,fri', value: person?.schedule ?? 'daily', choices: ['daily', 'mon,tue,wed,thu,fri', 'mon,wed,fri', 'continuous', 'none'] },
      { name: 'zone', label: 'Time zone', value: zone, choices: Intl.supportedValuesOf('timeZone') },
    ];
  }

  const ofTimes = ({ from = Date.now(), to } = {}) => [
    { name: 'from', label: `From, in ${Words.zone()}`, type: 'datetime-local', value: from },
    { name: 'to', label: 'Until, or empty while they have it', type: 'datetime-local', value: to ?? '', optional: true },
  ];

  return { build, dialog, open, report, closeAll, tell, ofPerson, ofTimes };
})();
