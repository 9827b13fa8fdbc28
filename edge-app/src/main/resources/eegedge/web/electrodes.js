/** The head map, and the list that says the same in words and also holds the channels with no known place. */
class ElectrodeMap {
  static RING_RADIUS = 100;

  constructor(channels, onChoose) {
    const placed = channels.filter(channel => channel.position);
    const size = ElectrodeMap.markerSize(placed.map(channel => channel.position));
    this.markers = channels.map(channel => channel.position && ElectrodeMap.marker(channel, size));
    this.rows = channels.map(({ name, position }) => Dom.html('button', { title: position?.place ?? '' },
      Dom.icon(), Dom.html('b', {}, name), Dom.html('span', {})));
    channels.forEach((channel, index) => {
      [this.markers[index], this.rows[index]].forEach(one => one?.addEventListener('click', () => onChoose(index)));
    });
    Dom.byId('markers').replaceChildren(...this.markers.filter(Boolean));
    Dom.byId('electrode-list').replaceChildren(...this.rows);
    Dom.byId('electrode-list').classList.toggle('alone', placed.length === 0);
    ['head', 'head-caption'].forEach(id => Dom.byId(id).toggleAttribute('hidden', placed.length === 0));
  }

  /** As large as the two closest electrodes allow. */
  static markerSize(positions) {
    const distances = positions.flatMap((a, i) => positions.slice(0, i).map(b => Math.hypot(a.x - b.x, a.y - b.y)));
    return Math.max(11, Math.min(30, 0.56 * ElectrodeMap.RING_RADIUS * Math.min(...distances)));
  }

  static marker({ name, position }, size) {
    const fontSize = Math.max(7.5, 0.44 * size);
    const x = position.x * ElectrodeMap.RING_RADIUS;
    const y = -position.y * ElectrodeMap.RING_RADIUS - fontSize / 3;
    return Dom.svg('g', { transform: `translate(${x} ${y})` },
      Dom.svg('circle', { r: 0.8 * size }),
      Dom.svg('use', { x: -size / 2, y: -size / 2, width: size, height: size }),
      Dom.svg('text', { y: size / 2 + fontSize, 'font-size': fontSize }, name));
  }

  /** An electrode that the list says nothing of is shown as unknown. */
  show(electrodes) {
    this.rows.forEach((row, index) => {
      const { level, word } = electrodes[index] ?? { level: 'unknown', word: say('unknown') };
      [row, this.markers[index]].forEach(one => one && Dom.setLevel(one, level));
      Dom.setText(row.lastChild, word);
    });
  }

  markChosen(chosen) {
    this.rows.forEach((row, index) => row.setAttribute('aria-pressed', index === chosen));
  }
}
