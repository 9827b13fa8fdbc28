/** Plays the prompts' tunes. A browser may refuse until the page has been touched, as after a reload. */
const Tones = (() => {
  'use strict';
  /** In hertz, low enough for old ears and high enough for a tablet's speaker. Falling means close, and rising open. */
  const TUNES = { waiting: [523], eyes_open: [659, 659], eyes_closed: [784, 659, 523], done: [523, 659, 784, 1047], failed: [523, 659, 784] };
  const NOTE_SECONDS = 0.45;
  let sound = null;
  let wokenAt = 0;

  function wake() {
    // An iPad otherwise takes the tones for effects, which its silent mode mutes.
    if (navigator.audioSession) navigator.audioSession.type = 'playback';
    sound ??= new AudioContext();
    wokenAt ||= Date.now();
    sound.resume();
  }

  /** Starting takes a moment even where it is allowed. */
  const isMuted = () => sound !== null && sound.state !== 'running' && Date.now() - wokenAt > 500;

  function note(frequency, start, seconds) {
    const oscillator = new OscillatorNode(sound, { type: 'triangle', frequency });
    const volume = new GainNode(sound, { gain: 0 });
    volume.gain.setTargetAtTime(0.7, start, 0.01);
    volume.gain.setTargetAtTime(0, start + 0.6 * seconds, 0.04);
    oscillator.connect(volume).connect(sound.destination);
    oscillator.start(start);
    oscillator.stop(start + 1.5 * seconds);
  }

  /** Notes that were refused would otherwise all sound at the first touch, as prompts that no longer hold. */
  let latest = null;
  async function play(name) {
    wake();
    const asked = latest = { name };
    await sound.resume();
    if (latest === asked) TUNES[name].forEach((frequency, index) => note(frequency, sound.currentTime + 0.05 + index * NOTE_SECONDS, NOTE_SECONDS));
  }

  document.addEventListener('click', wake, true);
  return { play, isMuted };
})();
