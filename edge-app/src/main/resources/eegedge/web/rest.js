/**
 * The guided rest: one button, then one instruction at a time. The device keeps the time, and this gives its prompts. While the
 * device is not heard, the page's own clock carries on, so that no prompt comes late.
 */
class Rest {
  static ORDER = ['waiting', 'eyes_open', 'eyes_closed'];
  /** A poll is this late before the page says so. */
  static QUIET_MS = 1500;
  /** After this long the device gives up a rest that this page guides. */
  static LOST_MS = 15000;
  /** A second tap of a shaky hand must not press the button that has just appeared. */
  static DEAF_MS = 1000;

  constructor(post) {
    this.post = post;
    this.box = Dom.byId('rest');
    /** The device's latest word on a rest. */
    this.told = {};
    /** What is on show: a running phase, done, failed, or unknown while the outcome has not been heard. */
    this.phase = null;
    this.running = false;
    /** Whether the wearer was told that it is over, so that the device must not go on with it. */
    this.abandoned = false;
    this.heardAt = this.pressedAt = this.cancelledAt = this.endsAt = 0;
    Dom.byId('rest-start').addEventListener('click', () => this.press(() => this.start()));
    Dom.byId('rest-leave').addEventListener('click', () => this.press(() => this.leave()));
    this.box.addEventListener('cancel', event => {
      event.preventDefault();
      this.leave();
    });
    setInterval(() => this.tick(), 200);
  }

  press(action) {
    if (Math.abs(Date.now() - this.pressedAt) < Rest.DEAF_MS) return;
    this.pressedAt = Date.now();
    action();
  }

  async start() {
    this.abandoned = false;
    const response = await this.post('rest').catch(() => null);
    if (!response?.ok && !this.running) this.enter('failed', { title: say('rest.not_started'), text: say('rest.why.refused') });
  }

  leave() {
    if (this.running && this.told.offered) {
      this.abandoned = this.told.guiding;
      this.cancel();
    }
    this.running = false;
    this.phase = null;
    this.keepAwake(false);
    this.box.close();
  }

  cancel() {
    this.cancelledAt = Date.now();
    this.post('rest/cancel').catch(() => null);
  }

  /** Takes the device's word on the rest, or undefined while the device is not heard. */
  show(rest, live, notes, electrodes) {
    Dom.byId('rest-start').hidden = !(rest?.offered && live);
    if (!rest) return;
    const isNews = rest.id !== this.told.id;
    const step = Rest.ORDER.indexOf(rest.phase);
    this.told = rest;
    this.heardAt = Date.now();
    this.abandoned &&= step >= 0 && rest.guiding;
    if (step < 0) {
      if ((isNews && this.running) || this.phase === 'unknown') this.conclude(rest);
    } else if (this.abandoned) {
      if (Date.now() - this.cancelledAt > Rest.DEAF_MS) this.cancel();
    } else if (this.isAheadOf(rest)) {
      // The part was made longer while this page was cut off, and the wearer has already moved on.
      if (rest.left > 2) this.loseContact();
    } else {
      if (rest.phase !== this.phase && (isNews || this.phase !== null)) this.enter(rest.phase);
      this.endsAt = this.heardAt + 1000 * rest.left;
      this.advice = this.adviceOn(rest, notes, electrodes);
    }
    this.tick();
  }

  isAheadOf({ phase, guiding }) {
    return guiding && this.guessed && (this.phase === 'unknown' || Rest.ORDER.indexOf(this.phase) > Rest.ORDER.indexOf(phase));
  }

  /** Once it has begun, a warning would only make the wearer move. */
  adviceOn({ phase, extended, since, wait_s: waitSeconds }, notes, electrodes) {
    this.makesDo ||= electrodes.some(({ level }) => level === 'good' || level === 'corrected');
    const trouble = phase === 'waiting' && notes.find(note => note.aboutElectrodes && note.level !== 'wait');
    if (!trouble) return extended ? say('rest.longer') : '';
    return `${say('sentence', trouble.title)} ${trouble.text} ${this.makesDo ? say('rest.starts_anyway', Rest.clock(waitSeconds - since)) : ''}`;
  }

  tick() {
    Dom.byId('rest-sound').hidden = !(this.running && Tones.isMuted());
    if (!this.running) return;
    const quietMs = Date.now() - this.heardAt;
    const timed = this.phase !== 'waiting';
    const isDue = timed && quietMs > Rest.QUIET_MS / 2 && Date.now() >= this.endsAt && this.endsAt - this.heardAt < Rest.LOST_MS;
    if (isDue && this.phase === 'eyes_closed') {
      this.enter('unknown', { title: say('rest.done'), verdict: say('rest.unknown'), tune: 'done', guessed: true });
    } else if (quietMs > Rest.LOST_MS) {
      this.loseContact();
    } else {
      if (isDue) {
        this.endsAt += 1000 * this.told.eyesClosedSeconds;
        this.enter('eyes_closed', { guessed: true });
      }
      Dom.setText(Dom.byId('rest-text'), say(Tones.isMuted() ? 'rest.muted.text' : `rest.${this.phase}.text`));
      Dom.setText(Dom.byId('rest-clock'), timed ? Rest.clock((this.endsAt - Date.now()) / 1000) : '');
      Dom.setText(Dom.byId('rest-advice'), quietMs > Rest.QUIET_MS ? say('rest.no_contact') : this.advice ?? '');
    }
  }

  /** A page that only watches ends nothing, and takes the rest up again when it is back. */
  loseContact() {
    this.abandoned = this.told.guiding;
    this.enter('unknown', { title: say('trouble.silent'), text: `${say('rest.open_your_eyes')} ${say('rest.why.lost')}`, tune: 'failed' });
  }

  conclude({ phase, why_not: why }) {
    const tune = this.phase === 'unknown' ? null : undefined;
    if (phase === 'done') return this.enter('done', { verdict: say('rest.worked'), tune });
    const text = `${say('rest.open_your_eyes')} ${say(`rest.why.${phase === 'cancelled' ? phase : why ?? 'cut'}`)}`;
    this.enter('failed', { verdict: say('rest.did_not_work'), text, tune });
  }

  enter(phase, { title = say(`rest.${phase}`), verdict = '', text = say('rest.open_your_eyes'), tune = phase, guessed = false } = {}) {
    this.phase = phase;
    this.guessed = guessed;
    this.makesDo = false;
    this.running = Rest.ORDER.includes(phase);
    this.box.dataset.phase = phase;
    this.box.classList.toggle('running', this.running);
    Dom.setText(Dom.byId('rest-title'), title);
    Dom.setText(Dom.byId('rest-verdict'), verdict);
    Dom.setText(Dom.byId('rest-text'), this.running ? say(`rest.${phase}.text`) : text);
    ['rest-clock', 'rest-advice'].forEach(id => Dom.setText(Dom.byId(id), ''));
    Dom.setText(Dom.byId('rest-leave'), say(this.running && this.told.offered ? 'rest.stop' : 'rest.close'));
    if (!this.box.open) this.box.showModal();
    this.keepAwake(this.running);
    if (tune) Tones.play(tune);
  }

  /** Browsers allow this only on localhost or over HTTPS. */
  keepAwake(wanted) {
    this.lock?.then(lock => lock?.release());
    this.lock = wanted ? navigator.wakeLock?.request('screen').catch(() => null) : null;
  }

  static clock(seconds) {
    const whole = Math.max(0, Math.ceil(seconds));
    return `${Math.floor(whole / 60)}:${String(whole % 60).padStart(2, '0')}`;
  }
}
