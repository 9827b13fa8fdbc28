/** The list of all devices. The hub has put those in trouble first. */
class FleetPage {
  title = 'Devices';

  constructor(box) {
    Parts.template(box, 'fleet-view');
    this.wanted = Parts.search('find-device', 'find');
  }

  load() {
    return Api.get('api/devices');
  }

  /** Returns the notes for the top of the page. */
  show(answer) {
    const { devices, now } = this.answer = answer;
    this.update();
    const troubled = devices.filter(device => device.troubles.length > 0);
    if (devices.length === 0) return [['wait', 'No device yet', 'A device appears here with its first message.']];
    if (troubled.length === 0) return [['good', 'No device needs attention', `The hub knows of ${devices.length}.`]];
    const title = `${troubled.length} of ${Words.count(devices.length, 'device')} ${troubled.length > 1 ? 'need' : 'needs'} attention`;
    return [[Words.notes(troubled[0], now)[0][0], title, 'Those in trouble are listed first.']];
  }

  update() {
    if (!this.answer) return;
    const { devices, now } = this.answer;
    const wanted = this.wanted().toLowerCase();
    const rows = devices.filter(device => [device.device, device.person].some(text => text?.toLowerCase().includes(wanted))).map(device => ({
      name: device.device,
      notes: Words.notes(device, now),
      origin: device.generated ? 'Generated' : device.live === false ? 'Emulated' : '',
      complaint: device.complaint ? [`Last complaint, ${Words.ago(device.complained_at, now).toLowerCase()}: ${device.complaint}`] : [],
      cells: [['Person', device.person ?? 'None'], ['Last worn', Words.lastWorn(device, now)], ['Last heard', Words.ago(device.last_heard, now)], ['Version', device.version ?? 'Not known']],
    }));
    Parts.paged(Dom.byId('rows'), rows, ({ name, notes, origin, complaint, cells }) => Parts.row(
      { device: name }, notes[0][0], [Dom.html('b', {}, name), origin && Dom.html('span', { class: 'pill' }, origin)],
      [notes.map(([, title]) => title).join('. '), ...complaint], cells));
  }
}
