// The controls that move one or two recorded searches through their steps together.
import { clamp, find, part } from "./dom.js";
import { RunView } from "./run.js";
/** @import { Recording } from "./types.js" */

export class Player {
  /**
   * @param {HTMLElement} scope the part of the page in which the player's keys work
   * @param {(step: number) => void} onRest is told of each step at which the player comes to rest
   */
  constructor(scope, onRest = () => {}) {
    this.onRest = onRest;
    this.slider = find("#slider", HTMLInputElement);
    this.speed = find("#speed", HTMLSelectElement);
    /** @type {RunView[]} */
    this.runs = [];
    /** @type {number[]} the steps that any recording has, in order */
    this.steps = [];
    /** @type {number[]} */
    this.stepsWithEvents = [];
    /** The place in `steps` that is shown. */
    this.at = 0;
    this.timer = 0;
    this.listen(scope);
  }

  /** @param {Recording[]} recordings @param {number} step */
  load(recordings, step) {
    const frames = recordings.flatMap((recording) => recording.frames).sort((a, b) => a.step - b.step);
    this.steps = [...new Set(frames.map((frame) => frame.step))];
    this.stepsWithEvents = frames.filter((frame) => frame.events.length > 0).map((frame) => frame.step);
    this.runs = recordings.map((recording) => new RunView(recording, (wanted) => this.seek(wanted)));
    part("#runs").replaceChildren(...this.runs.map((run) => run.root));
    part("#next-event").hidden = this.stepsWithEvents.length === 0;
    this.slider.max = `${this.steps.length - 1}`;
    const wasPlaying = this.timer !== 0;
    this.seek(step);
    if (wasPlaying) this.play();
  }

  /** @param {number} wanted a place in `steps` */
  show(wanted) {
    this.at = clamp(wanted, 0, this.steps.length - 1);
    this.slider.value = `${this.at}`;
    this.slider.ariaValueText = `step ${this.steps[this.at]} of ${this.steps.at(-1)}`;
    this.runs.forEach((run) => run.show(this.steps[this.at]));
  }

  /** @param {number} wanted a place in `steps` to rest at */
  go(wanted) {
    this.setTimer(0);
    this.show(wanted);
    this.onRest(this.steps[this.at]);
  }

  /** @param {number} step */
  seek(step) {
    this.go(this.steps.findLastIndex((kept) => kept <= step));
  }

  pause() {
    if (this.timer) this.go(this.at);
  }

  play() {
    const last = this.steps.length - 1;
    if (this.at === last) this.show(0);
    const speed = Number(this.speed.value);
    const leap = Math.ceil(speed / 60);
    const advance = () => (this.at + leap < last ? this.show(this.at + leap) : this.go(last));
    this.setTimer(setInterval(advance, (1000 * leap) / speed));
  }

  /** @param {number} timer 0 for none. A screen reader reads each step only while there is none. */
  setTimer(timer) {
    clearInterval(this.timer);
    this.timer = timer;
    part("#play").textContent = timer ? "Pause" : "Play";
    this.runs.forEach((run) => (part(".story", run.root).ariaLive = timer ? "off" : "polite"));
  }

  /** @param {HTMLElement} scope */
  listen(scope) {
    const jump = () => Math.ceil(this.steps.length / 10);
    /** @type {Record<string, () => void>} */
    const keys = {
      " ": () => (this.timer ? this.pause() : this.play()),
      arrowleft: () => this.go(this.at - 1),
      arrowright: () => this.go(this.at + 1),
      pageup: () => this.go(this.at - jump()),
      pagedown: () => this.go(this.at + jump()),
      home: () => this.go(0),
      end: () => this.seek(Infinity),
      e: () => this.seek(this.stepsWithEvents.find((step) => step > this.steps[this.at]) ?? Infinity),
    };
    scope.addEventListener("keydown", (event) => {
      // The list of speeds keeps its keys, and a button that was reached by Tab its space.
      const keeps = event.key === " " ? "select, button" : "select";
      const isKept = event.target instanceof Element && event.target.matches(keeps);
      const action = keys[event.key.toLowerCase()];
      if (!action || isKept || event.altKey || event.ctrlKey || event.metaKey) return;
      event.preventDefault();
      action();
    });
    const buttons = { play: " ", back: "arrowleft", forward: "arrowright", "next-event": "e" };
    for (const [id, key] of Object.entries(buttons)) {
      part(`#${id}`).onclick = (event) => {
        // After a click, as opposed to a key, the keys above take over.
        if (event.detail > 0) this.slider.focus({ preventScroll: true });
        keys[key]();
      };
    }
    this.slider.oninput = () => this.go(Number(this.slider.value));
    this.speed.onchange = () => this.timer && this.play();
  }
}
