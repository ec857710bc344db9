// Draws a part of a large board on a canvas: as a density, as dots, or as squares and crowns.
import { CROWN, DETAILED } from "../../../bench/src/replay/viewer/board.js";

/** @typedef {{top: number, left: number, span: number}} View a square part of the board, in rows and columns */

/** Up to this many queens are drawn one by one. */
const MOST_DOTS = 20_000;
/** With more queens than this in view, rows are passed over. */
const MOST_COUNTED = 1_000_000;

/** @type {(columns: Uint32Array, view: View, every: number, visit: (row: number) => void) => void} */
function eachQueenInView(columns, { top, left, span }, every, visit) {
  for (let row = Math.floor(top); row < Math.min(columns.length, top + span); row += every) {
    if (columns[row] + 1 > left && columns[row] < left + span) visit(row);
  }
}

/** @type {(context: CanvasRenderingContext2D, columns: Uint32Array, view: View, queens: number) => void} */
function drawDensity(context, columns, view, queens) {
  const side = context.canvas.width;
  const [scale, every] = [side / view.span, Math.ceil(queens / MOST_COUNTED)];
  // An even spread comes out at a third of the full ink.
  const strength = Math.max(1, Math.min(255, (85 * side * side * every) / queens));
  const image = context.createImageData(side, side);
  eachQueenInView(columns, view, every, (row) => {
    const [x, y] = [(columns[row] + 0.5 - view.left) * scale, (row + 0.5 - view.top) * scale];
    if (x >= 0 && x < side) image.data[4 * (Math.floor(y) * side + Math.floor(x)) + 3] += strength;
  });
  context.putImageData(image, 0, 0);
  context.globalCompositeOperation = "source-in";
  context.fillRect(0, 0, side, side);
}

/** @type {(context: CanvasRenderingContext2D, view: View) => void} */
function drawDarkSquares(context, { top, left, span }) {
  for (let row = Math.floor(top); row < top + span; row++) {
    for (let column = Math.floor(left); column < left + span; column++) {
      if ((row + column) % 2) context.fillRect(column - left, row - top, 1, 1);
    }
  }
}

/** @type {(canvas: HTMLCanvasElement, columns: Uint32Array, view: View) => void} */
export function drawPicture(canvas, columns, view) {
  const side = Math.max(1, Math.round(canvas.clientWidth * Math.min(2, devicePixelRatio)));
  // Setting the size also clears the canvas and its state.
  canvas.width = canvas.height = side;
  const context = canvas.getContext("2d");
  if (!context) return;
  const style = getComputedStyle(canvas);
  const queens = view.span ** 2 / columns.length;
  context.fillStyle = style.color;
  if (queens > MOST_DOTS) return drawDensity(context, columns, view, queens);

  context.scale(side / view.span, side / view.span);
  const shapes = new Path2D();
  const radius = Math.max(0.4, view.span * Math.min(0.007, 0.13 / Math.sqrt(queens)));
  eachQueenInView(columns, view, 1, (row) => {
    const [x, y] = [columns[row] - view.left, row - view.top];
    if (view.span <= DETAILED) return shapes.addPath(new Path2D(CROWN), { e: x, f: y });
    shapes.moveTo(x + 0.5 + radius, y + 0.5);
    shapes.arc(x + 0.5, y + 0.5, radius, 0, 2 * Math.PI);
  });
  context.fillStyle = style.getPropertyValue("--dark-square");
  if (view.span <= DETAILED) drawDarkSquares(context, view);
  context.fillStyle = style.color;
  context.fill(shapes);
}
