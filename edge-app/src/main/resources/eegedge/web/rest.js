/** The guided rest: one button, then one instruction at a time. The device keeps the time, and this gives its prompts. */
class Rest {
  static WORDS = {
    waiting: ['Sit comfortably', 'Keep still while the electrodes are checked. A tone tells you when it begins.'],
    eyes_open: ['Keep your eyes open', 'Look at one spot and relax. Close your eyes at the next tone.'],
    eyes_closed: ['Close your eyes', 'Relax, and stay awake. Open them at the next tone.'],
    done: ['Finished', 'You can open your eyes. Thank you.'],
    failed: ['The rest has stopped', 'You can open your eyes.'],
  };
  /** In hertz, low enough for old ears and high enough for a tablet's speaker. Falling means close, and rising open. */
  static TUNES = { waiting: [523], eyes_open: [659, 659], eyes_closed: [784, 659, 523], done: [523, 659, 784, 1047], failed: [523, 659, 784] };
  static NOTE_SECONDS = 0.45;
  /** Without the device for this long, the wearer is told to open their eyes. */
  static LOST_MS = 10000;
  /** A second tap of a shaky hand must not press the button that has just appeared. */
  static DEAF_MS = 1000;

  constructor(post) {
    this.post = post;
    this.box = Dom.byId('rest');
    /** The number of the device's latest word on a rest, or null before its first answer. */
    this.number = null;
    this.phase = null;
    this.running = false;
    /** Whether this page has told the wearer that a rest has stopped which the device may still be running. */
    this.gaveUp = false;
    this.heardAt = 0;
    this.pressedAt = 0;
    Dom.byId('rest-start').addEventListener('click', () => this.press(() => this.start()));
    Dom.byId('rest-leave').addEventListener('click', () => this.press(() => this.leave()));
    this.box.addEventListener('cancel', event => {
      event.preventDefault();
      this.leave();
    });
    // A browser makes no sound before a touch, which for a rest that was started elsewhere can be any touch.
    document.addEventListener('click', () => this.wakeSound(), true);
  }

  press(action) {
    if (Math.abs(Date.now() - this.pressedAt) < Rest.DEAF_MS) return;
    this.pressedAt = Date.now();
    action();
  }

  async start() {
    const response = await this.post('rest').catch(() => null);
    if (response?.ok || this.running) return;
    this.enter('failed', { title: 'The rest could not start', text: response ? Rest.sentence(await response.text()) : 'The device does not answer.' });
  }

  leave() {
    if (this.running && this.offered) {
      this.gaveUp = true;
      this.cancel();
    }
    this.close();
  }

  cancel() {
    this.cancelledAt = Date.now();
    this.post('rest/cancel').catch(() => null);
  }

  /** Takes the device's word on the rest, or undefined while the device is not heard. */
  show(rest, live, notes) {
    Dom.byId('rest-start').hidden = !(rest?.offered && live);
    if (!rest) {
      if (this.running && Date.now() - this.heardAt > Rest.LOST_MS) this.giveUp();
      return;
    }
    const running = ['waiting', 'eyes_open', 'eyes_closed'].includes(rest.phase);
    const isNews = rest.number !== this.number;
    this.heardAt = Date.now();
    this.offered = rest.offered;
    this.number = rest.number;
    this.gaveUp &&= running;
    if (this.gaveUp) {
      if (Date.now() - this.cancelledAt > Rest.DEAF_MS) this.cancel();
    } else if (isNews && running && !(this.running && rest.phase === this.phase)) {
      this.enter(rest.phase);
    } else if (isNews && !running && this.running) {
      const why = rest.phase === 'cancelled' ? 'It was cancelled.' : Rest.sentence(rest.reason ?? 'the device was restarted');
      this.enter(rest.phase === 'done' ? 'done' : 'failed', rest.phase === 'done' ? {} : { text: `You can open your eyes. ${why}` });
    }
    if (this.running) this.showProgress(rest, notes);
  }

  showProgress({ phase, left, extended }, notes) {
    const seconds = Math.ceil(left);
    Dom.setText(Dom.byId('rest-clock'), phase === 'waiting' ? '' : `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`);
    // Once it has begun, a warning would only make the wearer move.
    const trouble = phase === 'waiting' && notes.find(note => note.aboutElectrodes && note.level !== 'wait');
    Dom.setText(Dom.byId('rest-advice'), trouble ? `${trouble.title}. ${trouble.text}` : extended ? 'A little longer, please. Keep still.' : '');
  }

  giveUp() {
    this.gaveUp = this.offered;
    this.cancelledAt = 0;
    this.enter('failed', { text: 'You can open your eyes. This page has lost contact with the device.' });
  }

  enter(phase, { title = Rest.WORDS[phase][0], text = Rest.WORDS[phase][1] } = {}) {
    this.phase = phase;
    this.running = phase !== 'done' && phase !== 'failed';
    this.box.dataset.phase = phase;
    this.box.classList.toggle('running', this.running);
    Dom.setText(Dom.byId('rest-title'), title);
    Dom.setText(Dom.byId('rest-text'), text);
    ['rest-clock', 'rest-advice'].forEach(id => Dom.setText(Dom.byId(id), ''));
    Dom.setText(Dom.byId('rest-leave'), this.running && this.offered ? 'Stop' : 'Close');
    if (!this.box.open) this.box.showModal();
    this.keepAwake(this.running);
    this.play(Rest.TUNES[phase]);
  }

  close() {
    this.running = false;
    this.keepAwake(false);
    this.box.close();
  }

  /** Browsers allow this only on localhost or over HTTPS. */
  keepAwake(wanted) {
    this.lock?.then(lock => lock?.release());
    this.lock = wanted ? navigator.wakeLock?.request('screen').catch(() => null) : null;
  }

  wakeSound() {
    // An iPad otherwise takes the tones for effects, which its silent mode mutes.
    if (navigator.audioSession) navigator.audioSession.type = 'playback';
    this.sound ??= new AudioContext();
    this.sound.resume();
  }

  play(tune) {
    if (!this.sound) return;
    this.sound.resume();
    tune.forEach((frequency, index) => {
      const start = this.sound.currentTime + 0.05 + index * Rest.NOTE_SECONDS;
      const note = new OscillatorNode(this.sound, { type: 'triangle', frequency });
      const volume = new GainNode(this.sound, { gain: 0 });
      volume.gain.setTargetAtTime(0.7, start, 0.01);
      volume.gain.setTargetAtTime(0, start + 0.6 * Rest.NOTE_SECONDS, 0.04);
      note.connect(volume).connect(this.sound.destination);
      note.start(start);
      note.stop(start + 1.5 * Rest.NOTE_SECONDS);
    });
  }

  static sentence(text) {
    return text.trim().replace(/^./, letter => letter.toUpperCase()).replace(/\.?$/, '.');
  }
}
