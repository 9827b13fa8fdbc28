/** Who saw, changed, exported or erased what. */
class RecordPage {
  title = 'Record';

  constructor(box) {
    Parts.template(box, 'record-view');
    this.about = Parts.search('about', 'about', 'onchange');
    Dom.byId('about').addEventListener('change', () => Address.change({ before: null }, true));
  }

  load() {
    return Api.get('api/audit', { about: this.about(), before: Address.read().before ?? '' });
  }

  show({ entries, more }) {
    Parts.fill(document.querySelector('#record tbody'), entries, () => entries.map(({ t, who, action, subject, detail }) =>
      Dom.html('tr', {}, ...[`${Words.day(t)}, ${Words.second(t)}`, who, action, subject, detail].map(text => Dom.html('td', {}, text)))));
    const before = more ? entries.at(-1).id : null;
    Parts.fill(Dom.byId('tools'), before, () => [more && Parts.button('Older', () => Address.change({ before }))]);
    return entries.length > 0 ? [] : [['unknown', 'Nothing is recorded of that', '']];
  }

  update() {
    Parts.fill(document.querySelector('#record tbody'), null, () => []);
    dispatchEvent(new Event('changed'));
  }
}
