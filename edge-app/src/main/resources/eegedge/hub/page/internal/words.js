/** Puts times, troubles and figures into a carer's words. */
const Words = (() => {
  'use strict';
  const formatter = options => new Intl.DateTimeFormat(undefined, options).format;
  const day = formatter({ day: 'numeric', month: 'short' });
  const date = formatter({ day: 'numeric', month: 'short', year: 'numeric' });
  const minute = formatter({ hour: '2-digit', minute: '2-digit', hourCycle: 'h23' });
  const second = formatter({ hour: '2-digit', minute: '2-digit', second: '2-digit', hourCycle: 'h23' });
  const isThisYear = millis => new Date(millis).getFullYear() === new Date().getFullYear();
  const moment = millis => `${(isThisYear(millis) ? day : date)(millis)}, ${minute(millis)}`;

  function length(seconds) {
    if (seconds < 90) return `${Math.round(seconds)} s`;
    if (seconds < 5400) return `${Math.round(seconds / 60)} min`;
    return seconds < 172800 ? `${Math.round(seconds / 3600)} h` : `${Math.floor(seconds / 86400)} days`;
  }

  const ago = (millis, now) => (now - millis < 60000 ? 'Just now' : `${length((now - millis) / 1000)} ago`);

  const lastWorn = (device, now) =>
    (device.worn ? 'Now' : device.last_worn == null ? 'Not known' : ago(device.last_worn, now));

  /** Each gives a level, a title and what to do. */
  const TROUBLES = {
    offline: () => ['bad', 'Offline', 'Check its power and its network. If it is running, it keeps its data meanwhile.'],
    stalled: device => ['bad', 'No signal from the EEG board', device.detail || "Check the board's battery and its connection."],
    loose_electrode: ({ loose_channels: names }) =>
      ['warn', `${names.join(', ')} ${names.length > 1 ? 'have' : 'has'} come loose`, 'Move any hair aside, and press the electrode onto the skin.'],
    backlog: device => ['warn', `${length(device.backlog_s)} of signal is waiting on the device`, 'The link is slow, or is catching up.'],
    missing: ({ messages }) =>
      ['warn', `${messages.missing.toLocaleString()} messages are missing`, 'They were lost on the way. Check how many the broker may queue while the hub is away.'],
    not_worn: (device, now) =>
      ['warn', device.last_worn == null ? 'Never worn' : `Not worn for ${length((now - device.last_worn) / 1000)}`, 'Ask whether the wearer needs help with it.'],
  };
  const STATES = {
    online: device => ['good', device.worn === false ? 'Ready, and not being worn' : 'Recording', 'The device is working.'],
    stopped: () => ['wait', 'Stopped', 'It was switched off in good order.'],
  };

  /** Never empty, and the most pressing first. */
  function notes(device, now) {
    if (device.troubles.length > 0) return device.troubles.map(trouble => TROUBLES[trouble](device, now));
    return [Object.hasOwn(STATES, device.state) ? STATES[device.state](device) : ['unknown', 'It has not said how it is', '']];
  }

  function note([level, title, text]) {
    const element = Dom.html('div', { class: 'note' }, Dom.icon(),
      Dom.html('div', {}, Dom.html('b', {}, title), Dom.html('span', {}, text)));
    Dom.setLevel(element, level);
    return element;
  }

  /** Touches the page only on a change, which keeps a screen reader from repeating itself. */
  function showNotes(box, list) {
    const shown = JSON.stringify(list);
    if (box.shown === shown) return;
    box.shown = shown;
    box.replaceChildren(...list.map(note));
  }

  /** Marks a time axis in seconds with dates, or with the time of day where they are close. */
  const timeAxis = () => Plots.axis({
    size: 26,
    space: 70,
    values: (plot, splits, index, space, step) => splits.map(seconds =>
      (step >= 28 * 86400 ? formatter({ month: 'short', year: 'numeric' })
        : step >= 86400 ? day : step >= 60 ? minute : second)(seconds * 1000)),
  });

  return { day, second, moment, length, ago, lastWorn, notes, showNotes, timeAxis };
})();
