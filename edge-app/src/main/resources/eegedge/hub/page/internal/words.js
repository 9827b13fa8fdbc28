/** Puts times, troubles and figures into a carer's words. */
const Words = (() => {
  'use strict';
  const DAY_MILLIS = 86400000;
  const formatters = new Map();
  let timeZone;

  /** A person's page is in their zone. Without one, it is the browser's. */
  function useZone(name) {
    if (name !== timeZone) formatters.clear();
    timeZone = name;
  }

  const zone = () => timeZone ?? Intl.DateTimeFormat().resolvedOptions().timeZone;
  const formatter = (options, locale) => millis => {
    if (!formatters.has(options)) formatters.set(options, new Intl.DateTimeFormat(locale, { timeZone, ...options }));
    return formatters.get(options).format(millis);
  };
  const CLOCK = { hour: '2-digit', minute: '2-digit', hourCycle: 'h23' };
  const month = formatter({ month: 'short', year: 'numeric' });
  const day = formatter({ day: 'numeric', month: 'short' });
  const date = formatter({ day: 'numeric', month: 'short', year: 'numeric' });
  const minute = formatter(CLOCK);
  const second = formatter({ ...CLOCK, second: '2-digit' });
  const utcDay = formatter({ weekday: 'short', day: 'numeric', month: 'short', timeZone: 'UTC' });
  const calendarDay = isoDate => utcDay(Date.parse(isoDate));
  const isThisYear = millis => new Date(millis).getFullYear() === new Date().getFullYear();
  const moment = millis => `${(isThisYear(millis) ? day : date)(millis)}, ${minute(millis)}`;

  /** Swedish writes a date as ISO 8601 does. */
  const swedish = formatter({ year: 'numeric', month: '2-digit', day: '2-digit', ...CLOCK }, 'sv');
  /** In the form of a field for a date and a time. */
  const local = millis => swedish(millis).replace(' ', 'T');

  /** The reverse. The second step mends a guess that fell on the other side of a change of the clocks. */
  function millisOf(text) {
    const wanted = Date.parse(text + 'Z');
    const closer = guess => guess + wanted - Date.parse(local(guess) + 'Z');
    return Number.isNaN(wanted) ? NaN : closer(closer(wanted));
  }

  const nextDay = isoDate => new Date(Date.parse(isoDate) + DAY_MILLIS).toISOString().slice(0, 10);
  const sentence = text => text.charAt(0).toUpperCase() + text.slice(1) + (/[.?]$/.test(text) ? '' : '.');
  const count = (number, one, many = one + 's') => `${number.toLocaleString()} ${number === 1 ? one : many}`;
  const times = ({ from, to }) => (to == null ? `since ${moment(from)}` : `from ${moment(from)} to ${moment(to)}`);
  const whyNot = reason => WHY_NOT[reason] ?? (reason === 'no_summary' ? 'It was put on, but no summary came. Ask them to keep it on for longer.'
    : 'Too little of the signal was usable. Ask how the band sits.');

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
    offline: () => ['good', 'Switched off', 'It is meant to be off between wears.'],
    stopped: () => ['wait', 'Stopped', 'It was switched off in good order.'],
  };

  /** Never empty, and the most pressing first. */
  function notes(device, now) {
    if (device.retired) return [['unknown', 'Retired', 'Its data is kept.']];
    if (device.troubles.length > 0) return device.troubles.map(trouble => TROUBLES[trouble](device, now));
    return [Object.hasOwn(STATES, device.state) ? STATES[device.state](device) : ['unknown', 'It has not said how it is', '']];
  }

  /** Each gives a level, a title and what it means. */
  const STATUSES = {
    done: (person, run, now) => ['good', `Did their wear, ${ago(person.last_worn, now).toLowerCase()}`, ''],
    failed: (person, run) => ['warn', `The wear did not work${run}`, whyNot(person.why_not)],
    missed: (person, run, now) => ['bad', `Missed their wear${run}`, person.device_complaint
      ?? (person.device_heard == null ? 'The device has never been heard from.' : `The device was last heard ${ago(person.device_heard, now).toLowerCase()}.`)],
    unsure: () => ['unknown', 'A wear came whose date is unsure', 'The device had no clock and no network.'],
    left_out: () => ['unknown', 'The last wear was left out', ''],
    begun: () => ['wait', 'Has put it on today', 'Its result is still to come.'],
    due: () => ['wait', 'A wear is due today', ''],
    free: () => ['wait', 'No wear has been due', ''],
    no_device: () => ['unknown', 'Has no device', ''],
  };

  /** Never empty, and the most pressing first. A change has a colour that passes no judgement. */
  function notesOfPerson(person, now) {
    const days = person.days_without_result;
    const status = STATUSES[person.status](person, days > 1 ? `; no result for ${days} days on which one was due` : '', now);
    const changed = person.sentences.filter(one => one.changed).map(one => one.text).join(' ');
    const changes = changed ? [['changed', 'A change from their own earlier weeks', changed]] : [];
    const doubts = person.wears_in_doubt.length === 0 ? [] : [['unknown', `${count(person.wears_in_doubt.length, 'wear')} may be theirs`,
      `The date does not tell. See the device ${[...new Set(person.wears_in_doubt)].join(' and ')}.`]];
    return [...(days > 0 ? [status, ...changes] : [...changes, status]), ...doubts];
  }

  /** Marks a time axis in seconds with dates, or with the time of day and, where it changes, the date below. */
  const timeAxis = () => Plots.axis({
    size: 38,
    space: 70,
    values: (plot, splits, index, space, step) => splits.map(seconds => seconds * 1000).map((millis, i, all) => {
      if (step >= 86400) return (step >= 28 * 86400 ? month : day)(millis);
      return (step >= 60 ? minute : second)(millis) + (i === 0 || day(millis) !== day(all[i - 1]) ? '\n' + day(millis) : '');
    }),
  });
  const tzDate = seconds => (timeZone ? uPlot.tzDate(new Date(seconds * 1000), timeZone) : new Date(seconds * 1000));

  return {
    DAY_MILLIS, useZone, zone, day, date, second, moment, calendarDay, local, millisOf, nextDay, sentence, count, times, whyNot,
    length, ago, lastWorn, notes, notesOfPerson, timeAxis, tzDate,
  };
})();
