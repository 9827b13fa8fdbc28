/** In demo, draws the button, the light and the buzzer of a device with no screen. */
class PanelView {
  static STEP_MS = 100;
  static CUES = {
    dark: '', ready: 'Ready', check_band: 'Check the band', eyes_open: 'Eyes open', eyes_closed: 'Eyes closed',
    done: 'Done', failed: 'It did not work', delivered: 'The result has reached the hub',
  };

  constructor(post) {
    Dom.byId('panel-button').addEventListener('click', () => post('panel/press').catch(() => null));
  }

  show(panel) {
    Dom.byId('panel').hidden = !panel;
    if (panel?.number === this.number) return;
    this.number = panel?.number;
    clearInterval(this.timer);
    if (!panel) return;
    Dom.setText(Dom.byId('panel-cue'), PanelView.CUES[panel.cue]);
    let step = 0;
    this.timer = setInterval(() => {
      Dom.byId('panel-light').classList.toggle('on', panel.light[step % panel.light.length] === '#');
      Dom.byId('panel-buzzer').classList.toggle('on', panel.buzzer[step++] === '#');
    }, PanelView.STEP_MS);
  }
}
