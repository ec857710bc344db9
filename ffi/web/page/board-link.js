// The played board in the address: its size, and lists of squares such as 1.2-3.4, counted from 1.
import { recall, remember, wholeIn } from "./address.js";
/** @import { Square } from "../../../bench/src/replay/viewer/board.js" */
/** @import { Board } from "./types.js" */

const USUAL_SIZE = 8;

/** @type {(squares: Square[]) => string} */
const squaresAsText = (squares) => squares.map(([row, column]) => `${row + 1}.${column + 1}`).join("-");

/** @type {(board: Board) => void} */
export function rememberBoard({ n, given, queens, blocks }) {
  const size = n === USUAL_SIZE ? "" : `${n}`;
  remember({ size, given: squaresAsText(given), queens: squaresAsText(queens), blocks: squaresAsText(blocks) });
}

/** @type {(maxN: number) => Board} */
export function recallBoard(maxN) {
  const n = recall("size", wholeIn(1, maxN)) ?? USUAL_SIZE;
  /** @type {(key: string, taken: Set<string>) => Square[]} */
  const squares = (key, taken) =>
    recall(key, (text) =>
      (text ? text.split("-") : []).map((item) => {
        const [row, column] = /^\d+\.\d+$/.test(item) ? item.split(".").map(Number) : [];
        if (!(row >= 1 && column >= 1)) throw new Error("is no list of squares such as 1.2-3.4");
        if (Math.max(row, column) > n) throw new Error(`has a square outside the board of size ${n}`);
        if (taken.has(`${row}.${column}`)) throw new Error("has a square twice");
        taken.add(`${row}.${column}`);
        return /** @type {Square} */ ([row - 1, column - 1]);
      }),
    ) ?? [];
  const withQueen = new Set();
  const [given, queens] = [squares("given", withQueen), squares("queens", withQueen)];
  return { n, given, queens, blocks: squares("blocks", new Set()) };
}
