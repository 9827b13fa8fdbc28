/** One person's page. */
class PersonPage {
  constructor(box, code) {
    Parts.template(box, 'person-view');
    this.title = code;
    this.path = Api.ofPerson(code);
    this.data = new DataView(this.path, {});
  }

  static name(person) {
    return person.label ? `${person.person}, ${person.label}` : person.person;
  }

  load() {
    return Api.get(this.path);
  }

  /** Returns the notes for the top of the page. */
  show(person) {
    Words.useZone(person.zone);
    this.person = person;
    this.title = PersonPage.name(person);
    Dom.byId('days').hidden = Dom.byId('records').hidden = false;
    Dom.setText(Dom.byId('plan'), `Schedule: ${person.schedule}`);
    Parts.showStrip(person.days);
    this.showOwnNotes();
    this.showAssignments();
    this.data.show(person);
    this.update();
    const steady = person.sentences.filter(one => !one.changed).map(one => one.text).join(' ');
    return [...Words.notesOfPerson(person, person.now), ...(steady ? [['unknown', 'Against their own earlier weeks', steady]] : [])];
  }

  update() {
    if (!this.person) return;
    const { channel, period, from, to } = Address.read();
    const sheet = Address.link({ person: this.person.person, view: 'print', channel, period, from, to });
    Parts.fill(Dom.byId('tools'), sheet, () => [
      Api.may('care') && Parts.button('Add a note', () => this.addNote()),
      Dom.html('a', { href: sheet, 'data-key': 'sheet' }, 'A page for a doctor'),
      Api.may('care') && Parts.button('Change the details', () =>
        Forms.open({ title: `The details of ${this.person.person}`, path: this.path, fields: Forms.ofPerson(this.person) })),
      Api.may('administer') && Parts.button('Erase', () => this.erase()),
    ]);
    this.data.update();
  }

  close() {
    this.data.close();
  }

  addNote() {
    Forms.open({
      title: `A note on ${this.person.person}`,
      path: `${this.path}/notes`,
      fields: [{ name: 'text', label: 'Note', type: 'textarea', maxlength: 2000 }, { name: 't', label: `Date, in ${Words.zone()}`, type: 'datetime-local', value: Date.now() }],
    });
  }

  erase() {
    const code = this.person.person;
    Forms.open({
      title: `Erase ${code}`,
      hint: 'All of their signal, figures and notes are deleted for good.',
      path: `${this.path}/erase`,
      submit: 'Erase for good',
      fields: [{ name: 'confirm', label: `Type ${code} to go ahead` }],
      then: ({ done }) => {
        Address.change(Object.fromEntries(Object.keys(Address.read()).map(choice => [choice, null])), true);
        Forms.report('Erased', done);
      },
    });
  }

  showOwnNotes() {
    const { notes } = this.person;
    Parts.fill(Dom.byId('own-notes'), [notes, Words.zone()], () => {
      if (!notes?.length) return [Dom.html('p', { class: 'hint' }, notes ? 'There is none yet.' : 'Log in with your own name to see labels and notes.')];
      return notes.map((note, i) => Dom.html('div', { class: 'entry' },
        Dom.html('span', {}, Dom.html('b', {}, `${i + 1}. `), Dom.html('time', {}, `${Words.moment(note.t)}, ${note.by}`), note.text),
        Api.may('care') ? Parts.button('Remove', () => Forms.open(
          { title: `Remove note ${i + 1}`, hint: note.text, submit: 'Remove', path: `${this.path}/notes/${note.id}/remove` }), `note ${note.id}`) : '')).reverse();
    });
  }

  showAssignments() {
    const { assignments, person: code } = this.person;
    Parts.fill(Dom.byId('assignments'), [assignments, Words.zone()], () => [
      ...assignments.map(one => Dom.html('div', { class: 'entry' },
        Dom.html('span', {}, Dom.html('a', { href: Address.link({ device: one.device }), 'data-key': `device ${one.id}` }, one.device), ` ${Words.times(one)}`),
        ...(!Api.may('care') ? [] : [
          Parts.button('Correct or end', () => this.assign(one), `correct ${one.id}`),
          Parts.button('Remove', () => Forms.open({
            title: `${code} never had ${one.device} then`,
            hint: 'What it recorded in that time is kept, under the device.',
            submit: 'Remove',
            path: `${this.path}/assignments/${one.id}/remove`,
          }), `remove ${one.id}`)]))).reverse(),
      assignments.length === 0 && Dom.html('p', { class: 'hint' }, 'They have had none yet.'),
      Api.may('care') && Dom.html('div', { class: 'tools' }, Parts.button('Assign a device', () => this.assign())),
    ]);
  }

  async assign(old) {
    const { devices } = await Api.get('api/devices').catch(() => ({ devices: [] }));
    if (this.data.closed) return;
    Forms.open({
      title: old ? `Correct an assignment of ${this.person.person}` : `Assign a device to ${this.person.person}`,
      hint: old ? '' : 'Without an end, this is a handover: whoever has the device has it only until then.',
      path: `${this.path}/assignments${old ? '/' + old.id : ''}`,
      fields: [{ name: 'device', label: 'Device', value: old?.device, choices: devices.filter(one => !one.retired).map(one => one.device) }, ...Forms.ofTimes(old)],
      then: ({ done }) => Forms.tell(done.join('\n')),
    });
  }
}

/** One person on one sheet of paper. */
class SheetPage {
  static FIGURES = ['dominant_hz', 'alpha_uv2', 'theta_alpha_ratio'];
  static MOST_NOTES = 6;
  pollMillis = 600000;

  constructor(box, code) {
    Parts.template(box, 'sheet-view');
    this.title = code;
    this.path = Api.ofPerson(code);
    this.plots = ['wear', 'rest'].map(kind => new Trends(Dom.byId(`of-${kind}`), kind, 112));
    Dom.byId('print').onclick = () => print();
    Dom.byId('print').after(Dom.html('a', { href: Address.link({ ...Address.read(), view: null }) }, 'Back to their page'));
  }

  async load() {
    const [person, trend] = await Promise.all([Api.get(this.path), Api.get(`${this.path}/trend`, { channel: Address.read().channel ?? '' })]);
    return { ...person, trend };
  }

  show({ trend, notes = [], ...person }) {
    Words.useZone(person.zone);
    this.title = `Home EEG of ${PersonPage.name(person)}`;
    const period = DataView.period(person.now);
    const within = millis => millis >= period.from && millis < period.to;
    const wears = trend.wears.filter(wear => wear.worn && within(wear.from));
    const [leftOut, failed] = [wears.filter(wear => wear.left_out), wears.filter(wear => !wear.left_out && wear.why_not != null)];
    const extent = wears.length === 0 ? 'No wear in this period' : `${Words.count(wears.length, 'wear')} from ${Words.date(wears.at(-1).from)} to ${Words.date(wears[0].from)}`;
    Dom.setText(Dom.byId('sheet-about'), `${extent}; ${failed.length} gave no figure, and carers left out ${leftOut.length}. `
      + `The plots are of the electrode ${trend.channel}. Made on ${Words.date(person.now)}; the strip and the sentences are of the weeks up to that day.`);
    Parts.showStrip(person.days);
    Dom.byId('sheet-sentences').replaceChildren(...person.sentences.map(one => Dom.html('p', {}, one.text)));
    this.plots.forEach(plots => plots.show(trend, period, notes, { figures: SheetPage.FIGURES }));
    const lines = notes.flatMap((note, i) => (within(note.t) ? [`${i + 1}. ${Words.date(note.t)}: ${note.text}`] : []));
    const earlier = lines.length - SheetPage.MOST_NOTES;
    Dom.byId('sheet-notes').replaceChildren(...(lines.length > 0 ? [Dom.html('h2', {}, `Carers' notes${earlier > 0 ? `, without the ${earlier} earliest` : ''}`)] : []),
      ...lines.slice(-SheetPage.MOST_NOTES).map(line => Dom.html('p', {}, line)));
    return [];
  }

  close() {
    this.plots.forEach(plots => plots.clear());
  }
}
