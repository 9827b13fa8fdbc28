/** One device's page. Of its data it shows only what is no person's. */
class DevicePage {
  constructor(box, name) {
    Parts.template(box, 'device-view');
    this.title = name;
    this.path = Api.ofDevice(name);
    this.data = new DataView(this.path, { unassigned: true });
  }

  load() {
    return Api.get(this.path);
  }

  /** Returns the notes for the top of the page. */
  show(device) {
    const { now, messages, assignments } = device;
    Parts.showNotes(Dom.byId('tiles'), [
      [device.troubles.includes('not_worn') ? 'warn' : device.last_worn == null ? 'unknown' : 'good', Words.lastWorn(device, now), 'Last worn'],
      [device.troubles.includes('offline') ? 'bad' : 'good', Words.ago(device.last_heard, now), `Last heard${device.version ? `, with version ${device.version}` : ''}`],
      messages.missing > 0 ? ['warn', `${messages.missing.toLocaleString()} missing`, 'Messages that the device numbered and the hub never got']
        : ['good', 'Nothing missing', `Of ${(messages.frames + messages.features + messages.events).toLocaleString()} messages`],
    ]);
    Dom.byId('holders').hidden = false;
    Parts.fill(Dom.byId('assignments'), assignments, () => [
      ...assignments.map(one => Dom.html('div', { class: 'entry' }, Dom.html('span', {},
        Dom.html('a', { href: Address.link({ person: one.person }), 'data-key': one.id }, one.person), ` ${Words.times(one)}`))).reverse(),
      Dom.html('p', { class: 'hint' }, assignments.length > 0 ? "Their wears are on their own pages. Below is only what is nobody's." : 'It has not been assigned to anyone.'),
    ]);
    Parts.fill(Dom.byId('tools'), device.retired, () => [
      Api.may('care') && !device.retired && Parts.button('Assign it', () => this.assign()),
      Api.may('administer') && Parts.button(device.retired ? 'Bring it back' : 'Retire it', () => Forms.open(device.retired
        ? { title: `Bring ${this.title} back`, submit: 'Bring it back', path: `${this.path}/bring-back` }
        : { title: `Retire ${this.title}`, hint: 'Its assignment ends, and it raises no more alerts. Its data is kept.', submit: 'Retire it', path: `${this.path}/retire` }), 'retire'),
    ]);
    this.data.show(device);
    this.data.update();
    const complaint = device.complaint ? [['unknown', `Its last complaint, on ${Words.moment(device.complained_at)}`, device.complaint]] : [];
    const origin = device.generated ? [['unknown', 'This history is generated', 'It was made up for the demo. Nobody was measured.']]
      : device.live === false ? [['unknown', 'This signal is emulated or replayed', 'It does not come from a headset.']] : [];
    return [...Words.notes(device, now), ...complaint, ...origin];
  }

  update() {
    this.data.update();
  }

  close() {
    this.data.close();
  }

  async assign() {
    const { people } = await Api.get('api/people').catch(() => ({ people: [] }));
    if (this.data.closed) return;
    Forms.open({
      title: `Assign ${this.title}`,
      hint: 'Without an end, this is a handover: whoever has it has it only until then.',
      path: ({ person }) => `${Api.ofPerson(person.trim())}/assignments`,
      extra: { device: this.title },
      fields: [{ name: 'person', label: "The person's code", choices: people.map(one => one.person) }, ...Forms.ofTimes()],
      then: ({ done }) => Forms.tell(done.join('\n')),
    });
  }
}
