// Draws the conflicts of a recording by step, with its events and a cursor.
import { element, find, grouped, roundStep } from "./dom.js";
/** @import { Frame, Recording } from "./types.js" */

const [WIDTH, LEFT, RIGHT, BOTTOM] = [520, 62, 496, 176];
/** Each kind of event has a shape and a height of its own. */
const EVENT_SIGNS = ["▼", "◆", "●", "■", "▲"];

export class Curve {
  /**
   * @param {SVGSVGElement} svg
   * @param {HTMLElement} legend
   * @param {Recording} recording
   */
  constructor(svg, legend, { frames, steps }) {
    const kinds = [...new Set(frames.flatMap((frame) => frame.events))];
    this.svg = svg;
    this.lastStep = Math.max(1, steps - 1);
    this.highest = Math.max(1, ...frames.map((frame) => frame.conflicts));
    this.top = 10 + 11 * kinds.length;
    let markup = this.axes();
    for (const key of /** @type {const} */ (["conflicts", "best"])) {
      const points = frames.map((frame) => `${this.x(frame.step)},${this.y(frame[key])}`);
      markup += `<polyline class="of-${key}" points="${points.join(" ")}"/>`;
    }
    kinds.forEach((kind, index) => {
      const marked = frames.filter((frame) => frame.events.includes(kind));
      for (const x of new Set(marked.map((frame) => Math.round(this.x(frame.step))))) {
        markup += `<text class="event" x="${x}" y="${11 * index + 11}">${EVENT_SIGNS[index]}</text>`;
      }
      legend.append(element("span", { className: "event" }, [`${EVENT_SIGNS[index]} ${kind}`]));
    });
    svg.setAttribute("viewBox", `0 0 ${WIDTH} ${BOTTOM + 44}`);
    svg.innerHTML = `${markup}<g class="cursor"><path d="M0 0V${BOTTOM}"/><circle r="5"/></g>`;
  }

  /** @param {number} step @returns {number} */
  x(step) {
    return LEFT + ((RIGHT - LEFT) * step) / this.lastStep;
  }

  /** @param {number} conflicts @returns {number} */
  y(conflicts) {
    return BOTTOM - ((BOTTOM - this.top) * conflicts) / this.highest;
  }

  /** @returns {string} */
  axes() {
    let markup = "";
    for (let tick = 0; tick <= this.highest; tick += roundStep(this.highest / 4)) {
      markup += `<path class="grid" d="M${LEFT} ${this.y(tick)}H${RIGHT}"/>`;
      markup += `<text class="left" x="${LEFT - 7}" y="${this.y(tick) + 4}">${grouped(tick)}</text>`;
    }
    for (let tick = 0; tick <= this.lastStep; tick += roundStep(this.lastStep / 5)) {
      markup += `<path class="axis" d="M${this.x(tick)} ${BOTTOM}v4"/>`;
      markup += `<text x="${this.x(tick)}" y="${BOTTOM + 19}">${grouped(tick)}</text>`;
    }
    markup += `<path class="axis" d="M${LEFT} ${this.top}V${BOTTOM}H${RIGHT}"/>`;
    markup += `<text x="${(LEFT + RIGHT) / 2}" y="${BOTTOM + 39}">Step</text>`;
    return `${markup}<text transform="translate(14 ${(this.top + BOTTOM) / 2}) rotate(-90)">Conflicts</text>`;
  }

  /** @param {Frame} frame */
  pointAt(frame) {
    find(".cursor", SVGElement, this.svg).setAttribute("transform", `translate(${this.x(frame.step)})`);
    find(".cursor circle", SVGElement, this.svg).setAttribute("cy", `${this.y(frame.conflicts)}`);
  }

  /** @param {MouseEvent} event @returns {number} the step under the pointer */
  stepAt(event) {
    const { left, width } = this.svg.getBoundingClientRect();
    const x = ((event.clientX - left) * WIDTH) / width;
    return Math.round(((x - LEFT) * this.lastStep) / (RIGHT - LEFT));
  }
}
