// Draws a board as SVG, in which a square is one unit. Only numbers go into its markup.
import { roundStep } from "./dom.js";

/** @typedef {[number, number]} Square a row and a column, from 0 */

/**
 * @typedef {object} Scene
 * @property {number} n
 * @property {number} base the number of the first row and column
 * @property {Square[]} queens
 * @property {Square[]} [blocks]
 * @property {boolean} [showsAttackedSquares]
 * @property {string} [marks] markup of the functions here, to go under the queens
 */

export const CROWN = "M.25.7L.15.3L.32.5L.37.21L.5.48L.63.21L.68.5L.85.3L.75.7zM.25.76h.5v.08h-.5z";
/** Up to this size a board has squares and crowns; beyond it, dots. */
export const DETAILED = 64;
/** More lines than this would hide the queens. */
export const MOST_LINES = 150;
/** The board's side, in the units in which labels and margins are measured. */
const SIDE = 500;

/** @type {((square: Square) => number)[]} the row, the column and the two diagonals of a square */
const LINES = [([row]) => row, ([, column]) => column, ([r, c]) => r + c, ([r, c]) => r - c];

/** @type {(queens: Square[]) => Square[][]} the pairs that are neighbours on a line */
function attacks(queens) {
  const ordered = [...queens].sort((a, b) => a[0] - b[0] || a[1] - b[1]);
  return LINES.flatMap((line) => {
    /** @type {Map<number, Square>} */
    const last = new Map();
    return ordered.flatMap((queen) => {
      const other = last.get(line(queen));
      last.set(line(queen), queen);
      return other ? [[other, queen]] : [];
    });
  });
}

/** @type {(queens: Square[]) => (square: Square) => boolean} a test for sharing a line with a queen */
export function reachOf(queens) {
  const taken = LINES.map((line) => new Set(queens.map(line)));
  return (square) => LINES.some((line, index) => taken[index].has(line(square)));
}

/** @type {(n: number, square: Square, kind: string) => string} a frame, never too small to see */
export function outline(n, [row, column], kind) {
  const side = Math.max(0.9, (10 * n) / SIDE);
  const [x, y] = [column + 0.5 - side / 2, row + 0.5 - side / 2];
  return `<rect class="${kind}" x="${x}" y="${y}" width="${side}" height="${side}"/>`;
}

/** @type {(n: number, row: number, from: number, to: number, kind: string) => string} */
export function arrow(n, row, from, to, kind) {
  const [way, head] = [Math.sign(to - from), (7 * n) / SIDE];
  const tip = to + 0.5 - way * Math.max(0.45, (5 * n) / SIDE);
  const barbs = `m${-way * head} ${-head / 2}L${tip} ${row}.5l${-way * head} ${head / 2}`;
  return `<path class="${kind}" d="M${from}.5 ${row}.5H${tip}${barbs}"/>`;
}

/** @type {(n: number, row: number) => string} */
export const markRow = (n, row) => `<rect class="line" y="${row}" width="${n}" height="1"/>`;

/** @type {(n: number, column: number) => string} */
export const markColumn = (n, column) => `<rect class="line" x="${column}" width="1" height="${n}"/>`;

/** @type {(n: number, squares: Square[], kind: string) => string} crowns, or one path of dots */
export function pieces(n, squares, kind) {
  if (n <= DETAILED) {
    const place = (/** @type {Square} */ [row, column]) =>
      `data-row="${row}" data-column="${column}" transform="translate(${column} ${row})"`;
    return squares.map((square) => `<path class="${kind}" ${place(square)} d="${CROWN}"/>`).join("");
  }
  const width = Math.max(0.8, (n / SIDE) * Math.min(4.4, 140 / Math.sqrt(n)));
  const dots = squares.map(([row, column]) => `M${column}.5 ${row}.5h0`).join("");
  return `<path class="dots ${kind}" style="stroke-width: ${width}" d="${dots}"/>`;
}

/** @type {(n: number, base: number) => string} the squares, and the numbers of rows and columns */
function ground(n, base) {
  let svg = `<rect class="light" width="${n}" height="${n}"/>`;
  for (let row = 0; n <= DETAILED && row < n; row++) {
    svg += `<path class="dark" d="M${1 - (row % 2)} ${row}.5H${n}"/>`;
  }
  // Text has a scale of its own, since browsers round tiny font sizes.
  svg += `<g class="labels" transform="scale(${n / SIDE})">`;
  const every = n <= 20 ? 1 : roundStep(n / 8);
  for (let line = 0; line < n; line++) {
    if ((line + base) % every) continue;
    const place = Math.min(((line + 0.5) * SIDE) / n, n > 99 ? SIDE - 18 : SIDE);
    const turned = n > 99 ? `transform="rotate(-90 -13 ${place})"` : "";
    svg += `<text x="${place}" y="-7">${line + base}</text>`;
    svg += `<text x="-13" y="${place + 5}" ${turned}>${line + base}</text>`;
  }
  return `${svg}</g>`;
}

/** @type {(scene: Scene) => string} a dot on each empty square that a queen attacks */
function attackedSquares({ n, queens, blocks = [] }) {
  const isAttacked = reachOf(queens);
  const filled = new Set([...queens, ...blocks].map(String));
  let dots = "";
  for (let index = 0; index < n * n; index++) {
    const [row, column] = [Math.floor(index / n), index % n];
    if (isAttacked([row, column]) && !filled.has(`${row},${column}`)) dots += `M${column}.5 ${row}.5h0`;
  }
  return `<path class="reached" d="${dots}"/>`;
}

/** @type {(svg: SVGSVGElement, scene: Scene) => number} how many queens are attacked */
export function drawBoard(svg, scene) {
  const { n, base, queens, blocks = [], marks = "" } = scene;
  const pairs = attacks(queens);
  const attacked = new Set(pairs.flat());
  const squares = blocks.map(([row, column]) => `M${column} ${row}h1v1h-1z`);
  const crosses = blocks.map(([row, column]) => `M${column}.3 ${row}.3l.4.4m0-.4l-.4.4`);
  const lines = pairs.map(([[r, c], [row, column]]) => `M${c}.5 ${r}.5L${column}.5 ${row}.5`);
  const margin = (26 * n) / SIDE;
  svg.setAttribute("viewBox", `${-margin} ${-margin} ${n + 1.1 * margin} ${n + 1.1 * margin}`);
  svg.innerHTML = [
    ground(n, base),
    `<path class="blocks" d="${squares.join("")}"/>`,
    n <= DETAILED ? `<path class="crosses" d="${crosses.join("")}"/>` : "",
    n <= DETAILED && scene.showsAttackedSquares ? attackedSquares(scene) : "",
    `<rect class="edge" width="${n}" height="${n}"/>`,
    lines.length <= MOST_LINES ? `<path class="attacks" d="${lines.join("")}"/>` : "",
    marks,
    pieces(n, queens.filter((queen) => !attacked.has(queen)), "queen"),
    pieces(n, [...attacked], "queen attacked"),
  ].join("");
  return attacked.size;
}

/** @type {(root: ParentNode) => void} puts a picture before each entry of a board's key */
export function illustrateKey(root) {
  /** @type {Record<string, string>} */
  const pictures = {
    safe: pieces(1, [[0, 0]], "queen"),
    attacked: pieces(1, [[0, 0]], "queen attacked"),
    given: outline(1, [0, 0], "given") + pieces(1, [[0, 0]], "queen"),
    moved: outline(1, [0, 0], "moved"),
    refused: outline(1, [0, 0], "refused"),
    line: markRow(1, 0),
    reached: '<path class="reached" d="M.5.5h0"/>',
    block: '<path class="blocks" d="M0 0h1v1H0z"/><path class="crosses" d="M.3.3l.4.4m0-.4l-.4.4"/>',
  };
  for (const [name, picture] of Object.entries(pictures)) {
    const svg = `<svg viewBox="0 0 1 1" aria-hidden="true"><rect class="light" width="1" height="1"/>${picture}</svg>`;
    root.querySelector(`.key [data-shows="${name}"]`)?.insertAdjacentHTML("afterbegin", svg);
  }
}
