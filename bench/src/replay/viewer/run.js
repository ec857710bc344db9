// Shows one recorded search at a step: its board, the reason for the step, its counts and its curve.
import { DETAILED, drawBoard, illustrateKey } from "./board.js";
import { describeChanges, markChanges } from "./changes.js";
import { Curve } from "./curve.js";
import { find, fromTemplate, grouped, part } from "./dom.js";
import { showMethodState } from "./method-state.js";
/** @import { Square } from "./board.js" */
/** @import { Recording } from "./types.js" */

const ENDINGS = {
  solved: "Solved: no queen is attacked.",
  limit: "Stopped before a solution. This is the best board found.",
  unsolvable: "This size has no solution.",
  paused: "Interrupted.",
};

export class RunView {
  /**
   * @param {Recording} recording
   * @param {(step: number) => void} seek is told of a click on the curve
   */
  constructor(recording, seek) {
    const { algorithm, n, frames, steps, stride, unthinned } = recording;
    this.recording = recording;
    this.root = fromTemplate("#run");
    this.curve = new Curve(find(".curve", SVGSVGElement, this.root), part(".legend", this.root), recording);
    this.curve.svg.onclick = (event) => seek(this.curve.stepAt(event));
    illustrateKey(this.root);
    this.write("name", algorithm);
    part('[data-shows="refused"]', this.root).hidden = !frames.some((frame) => frame.why.refused);
    part('[data-shows="reached"]', this.root).hidden = n > DETAILED || frames[0].columns.length === n;
    part('[data-shows="line"]', this.root).hidden = !frames.some((frame) => frame.why.dead_end);
    part(".thinned", this.root).hidden = stride === 1;
    this.write(
      "thinned",
      `Thinned to keep the page small: it shows ${grouped(frames.length)} of ${grouped(steps)} steps, ` +
        (unthinned ? `the first ${grouped(unthinned)}, then ` : "") +
        `one in ${grouped(stride)} and the last. Moves and events are those since the step shown before.`,
    );
  }

  /** @param {string} name @param {string} text */
  write(name, text) {
    part(`.${name}`, this.root).textContent = text;
  }

  /** @param {number} step If the recording lacks it, the frame before it is shown. */
  show(step) {
    const { n, base, frames, status } = this.recording;
    const at = frames.findLastIndex((frame) => frame.step <= step);
    const [before, frame] = [frames[Math.max(0, at - 1)], frames[at]];
    const attacked = drawBoard(find(".board", SVGSVGElement, this.root), {
      n,
      base,
      queens: frame.columns.map((column, row) => /** @type {Square} */ ([row, column])),
      showsAttackedSquares: frame.columns.length < n,
      marks: markChanges(n, before, frame),
    });
    for (const key of /** @type {const} */ (["step", "iteration", "evaluations", "conflicts", "best"])) {
      this.write(key, grouped(frame[key]));
    }
    this.write("attacked-queens", grouped(attacked));
    this.write("why", frame.why.sentence);
    this.write("move", describeChanges(base, before, frame));
    this.write("events", frame.events.length ? `Event: ${frame.events.join(", ")}.` : "");
    this.write("ending", at === frames.length - 1 ? ENDINGS[status] : "");
    showMethodState(part(".state", this.root), frame.why, base);
    this.curve.pointAt(frame);
    // The reason never shrinks, so that what is below it does not jump from step to step.
    const reason = part(".reason", this.root);
    reason.style.minHeight = `${reason.offsetHeight}px`;
  }
}
