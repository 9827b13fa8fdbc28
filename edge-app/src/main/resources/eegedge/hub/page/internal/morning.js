/** The morning list. The hub has put those who need a call first. With no people yet, it shows the devices. */
class MorningPage {
  title = 'Morning list';
  pollMillis = 10000;

  constructor(box) {
    Parts.template(box, 'morning-view');
    this.wanted = Parts.search('find', 'find');
    Parts.fill(Dom.byId('tools'), true, () => [
      Api.may('care') && Parts.button('Add a person', () => Forms.open({
        title: 'Add a person',
        path: 'api/people',
        fields: [{ name: 'person', label: 'Code, such as p07. It goes into downloads and the digest', maxlength: 40 }, ...Forms.ofPerson()],
        then: (answer, { person }) => { location.hash = Address.link({ person: person.trim() }); },
      })),
      Api.may('research') && Parts.button("Everyone's summaries (CSV)", () => Downloads.askForDates("Everyone's summaries", 'api/summaries.csv')),
    ]);
  }

  async load() {
    const answer = await Api.get('api/people');
    return answer.people.length > 0 ? answer : { ...answer, fleet: await Api.get('api/devices') };
  }

  /** Returns the notes for the top of the page. */
  show(answer) {
    const { people, fleet, digest_problem: digestProblem } = this.answer = answer;
    Dom.byId('morning').hidden = !!fleet;
    if (!fleet) Dom.byId('instead').replaceChildren();
    this.fleet = fleet && (this.fleet ?? new FleetPage(Dom.byId('instead')));
    const more = digestProblem ? [['warn', 'The digest is not going out', Words.sentence(digestProblem)]] : [];
    if (fleet) {
      return [...this.fleet.show(fleet), ['wait', 'No people yet', 'Add each person and assign their device, and this page lists who needs a call.'], ...more];
    }
    this.update();
    const calls = people.filter(person => person.needs_call);
    const tally = (words, holds) => people.some(holds) && `${words}: ${people.filter(holds).length}`;
    const counts = [tally('Done', one => one.status === 'done'), tally('missed', one => one.status === 'missed'),
      tally('did not work', one => one.status === 'failed'), tally('changed', one => one.changes.length > 0)].filter(Boolean).join(', ');
    const title = calls.length === 0 ? 'Nobody needs a call' : `${calls.length} of ${Words.count(people.length, 'person', 'people')} ${calls.length > 1 ? 'need' : 'needs'} a call`;
    return [[calls.length === 0 ? 'good' : 'warn', title, counts && Words.sentence(counts)], ...more];
  }

  update() {
    if (this.fleet) this.fleet.update();
    if (this.fleet || !this.answer) return;
    const wanted = this.wanted().toLowerCase();
    const rows = this.answer.people
      .filter(person => [person.person, person.label, person.device].some(text => text?.toLowerCase().includes(wanted)))
      .map(person => ({ code: person.person, label: person.label, device: person.device, days: person.days, notes: Words.notesOfPerson(person, this.answer.now) }));
    Parts.paged(Dom.byId('people'), rows, ({ code, label, device, days, notes }) => Parts.row(
      { person: code }, notes[0][0], [Dom.html('b', {}, code), label ? ` ${label}` : ''],
      notes.flatMap(note => note.slice(1)).filter(Boolean),
      [Parts.strip(days), ['Device', device ?? 'None']]));
    Parts.showStripKey(rows.flatMap(row => row.days));
  }
}
