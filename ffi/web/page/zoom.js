// Moves and zooms the view of a large board, by buttons, keys, wheel, dragging and pinching.
import { clamp, find, grouped, part } from "../../../bench/src/replay/viewer/dom.js";
import { drawPicture } from "./picture.js";
/** @import { View } from "./picture.js" */

const LEAST_SPAN = 8;
/** The factor of one press of a key or a button. */
const ZOOM_STEP = 4;

/** @type {(columns: Uint32Array, row: number, column: number) => number} the row of the nearest queen */
function nearestQueen(columns, row, column) {
  let [nearest, distance] = [0, Infinity];
  for (let away = 0; away < Math.min(distance, columns.length); away++) {
    for (const other of [Math.floor(row) - away, Math.floor(row) + away]) {
      const to = Math.hypot(away, columns[other] - column);
      if (to < distance) [nearest, distance] = [other, to];
    }
  }
  return nearest;
}

export class Zoom {
  /** @param {(view: View) => void} onMove */
  constructor(onMove) {
    this.onMove = onMove;
    this.canvas = find("#picture", HTMLCanvasElement);
    this.columns = new Uint32Array();
    /** @type {View} */
    this.view = { top: 0, left: 0, span: 1 };
    /** @type {Map<number, DOMPoint>} where each finger or mouse that is down was last */
    this.pointers = new Map();
    this.frame = 0;
    new ResizeObserver(() => this.redraw()).observe(this.canvas);
    matchMedia("(prefers-color-scheme: dark)").onchange = () => this.redraw();
    this.listenToKeys();
    this.listenToPointers();
  }

  redraw() {
    cancelAnimationFrame(this.frame);
    this.frame = requestAnimationFrame(() => this.columns.length && drawPicture(this.canvas, this.columns, this.view));
  }

  /** @param {View} wanted It is moved onto the board. */
  show(wanted) {
    const n = this.columns.length;
    const span = this.allowedSpan(wanted.span);
    const [top, left] = [clamp(wanted.top, 0, n - span), clamp(wanted.left, 0, n - span)];
    this.view = { top, left, span };
    const range = (/** @type {number} */ first) =>
      `${grouped(Math.floor(first) + 1)} to ${grouped(Math.min(n, Math.ceil(first + span)))}`;
    part("#in-view").textContent = `Rows ${range(top)}, columns ${range(left)}.`;
    this.redraw();
    this.onMove(this.view);
  }

  /** @param {number} span @returns {number} */
  allowedSpan(span) {
    return Math.min(this.columns.length, Math.max(LEAST_SPAN, span));
  }

  /** @param {number} row @param {number} span */
  showQueen(row, span) {
    this.show({ top: row + 0.5 - span / 2, left: this.columns[row] + 0.5 - span / 2, span });
  }

  /** @param {number} across @param {number} down both as shares of the picture's side */
  pan(across, down) {
    const { top, left, span } = this.view;
    this.show({ top: top + down * span, left: left + across * span, span });
  }

  /**
   * Zooms about a point of the picture. Close up, nearly all of a large board is empty, so a view
   * that would have no queen moves to the nearest.
   * @param {number} factor
   * @param {{x: number, y: number}} point as shares of the picture's side
   */
  zoom(factor, { x, y } = { x: 0.5, y: 0.5 }) {
    const old = this.view;
    const span = this.allowedSpan(old.span / factor);
    this.show({ top: old.top + y * (old.span - span), left: old.left + x * (old.span - span), span });
    const { top, left } = this.view;
    const rows = this.columns.subarray(Math.ceil(top), Math.floor(top + span));
    if (factor <= 1 || rows.some((column) => column >= left && column + 1 <= left + span)) return;
    this.showQueen(nearestQueen(this.columns, top + span / 2, left + span / 2), span);
  }

  listenToKeys() {
    /** @type {Record<string, () => void>} */
    const keys = {
      "+": () => this.zoom(ZOOM_STEP),
      "=": () => this.zoom(ZOOM_STEP),
      "-": () => this.zoom(1 / ZOOM_STEP),
      0: () => this.zoom(0),
      ArrowLeft: () => this.pan(-0.25, 0),
      ArrowRight: () => this.pan(0.25, 0),
      ArrowUp: () => this.pan(0, -0.25),
      ArrowDown: () => this.pan(0, 0.25),
    };
    this.canvas.onkeydown = (event) => {
      if (!keys[event.key] || event.altKey || event.ctrlKey || event.metaKey) return;
      event.preventDefault();
      keys[event.key]();
    };
    part("#zoom-in").onclick = keys["+"];
    part("#zoom-out").onclick = keys["-"];
    part("#zoom-whole").onclick = keys[0];
  }

  listenToPointers() {
    const { canvas, pointers } = this;
    /** @type {(event: MouseEvent) => DOMPoint} */
    const place = (event) => new DOMPoint(event.offsetX / canvas.clientWidth, event.offsetY / canvas.clientWidth);
    canvas.onwheel = (event) => {
      event.preventDefault();
      this.zoom(2 ** clamp(-event.deltaY / 100, -1, 1), place(event));
    };
    canvas.ondblclick = (event) => this.zoom(ZOOM_STEP, place(event));
    canvas.onpointerdown = (event) => {
      canvas.setPointerCapture(event.pointerId);
      pointers.set(event.pointerId, place(event));
    };
    canvas.onpointerup = canvas.onpointercancel = (event) => pointers.delete(event.pointerId);
    canvas.onpointermove = (event) => {
      const [from, to] = [pointers.get(event.pointerId), place(event)];
      if (!from) return;
      pointers.set(event.pointerId, to);
      const other = [...pointers.values()].find((point) => point !== to);
      if (!other) return this.pan(from.x - to.x, from.y - to.y);
      const [before, after] = [from, to].map((point) => Math.hypot(point.x - other.x, point.y - other.y));
      if (before > 0 && after > 0) this.zoom(after / before, other);
    };
  }
}
