// The board that is played on: it takes queens and blocks by pointer and by keyboard.
import { drawBoard, illustrateKey, markColumn, markRow, outline, reachOf } from "../../../bench/src/replay/viewer/board.js";
import { clamp, find, grouped, part, plural } from "../../../bench/src/replay/viewer/dom.js";
/** @import { Square } from "../../../bench/src/replay/viewer/board.js" */
/** @import { Answer, Board } from "./types.js" */

/** @type {(squares: Square[], square: Square) => boolean} */
const holds = (squares, [row, column]) => squares.some(([r, c]) => r === row && c === column);

/** @type {(squares: Square[], square: Square) => Square[]} */
const without = (squares, [row, column]) => squares.filter(([r, c]) => r !== row || c !== column);

/** @type {(squares: Square[], square: Square) => Square[]} */
const toggled = (squares, square) => (holds(squares, square) ? without(squares, square) : [...squares, square]);

/** @type {Record<string, Square>} */
const CURSOR_STEPS = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };

export class BoardEditor {
  /**
   * @param {Board} board
   * @param {(before: Board) => void} onChange
   * @param {(text: string) => void} onRefusal
   */
  constructor(board, onChange, onRefusal) {
    this.board = board;
    this.onChange = onChange;
    this.onRefusal = onRefusal;
    this.svg = find("#play-board", SVGSVGElement);
    /** @type {Board[]} */
    this.earlier = [];
    /** @type {Square} where the keyboard is */
    this.cursor = [0, 0];
    /** @type {Answer | undefined} the answer whose squares are marked */
    this.answer = undefined;
    this.svg.onclick = (event) => this.click(event);
    this.svg.onkeydown = (event) => this.press(event);
    illustrateKey(part("#play-tab"));
  }

  /** @param {Partial<Board>} changes */
  change(changes) {
    this.earlier.push(this.board);
    this.replace({ ...this.board, ...changes });
  }

  undo() {
    this.replace(this.earlier.pop() ?? this.board);
  }

  /** @param {Board} board */
  replace(board) {
    const before = this.board;
    this.board = board;
    this.mark(undefined);
    this.onChange(before);
  }

  /** @param {Answer | undefined} answer */
  mark(answer) {
    this.answer = answer;
    this.draw();
  }

  draw() {
    const { n, given, blocks } = this.board;
    const queens = [...given, ...this.board.queens];
    const { squares = [], rows = [], columns = [] } = this.answer ?? {};
    this.cursor = [clamp(this.cursor[0], 0, n - 1), clamp(this.cursor[1], 0, n - 1)];
    const marks = [
      ...given.map((queen) => outline(n, queen, "given")),
      ...rows.map((row) => markRow(n, row)),
      ...columns.map((column) => markColumn(n, column)),
      ...squares.map((square) => outline(n, square, "pointed")),
      outline(n, this.cursor, "cursor-square"),
    ].join("");
    const attacked = drawBoard(this.svg, { n, base: 1, queens, blocks, marks, showsAttackedSquares: true });
    const blocked = new Set(blocks.map(String));
    const onBlocks = queens.filter((queen) => blocked.has(String(queen))).length;
    const faults = (attacked ? `, ${grouped(attacked)} attacked` : "") + (onBlocks ? `, ${onBlocks} on blocks` : "");
    const isSolved = queens.length === n && !faults;
    part("#standing").textContent = isSolved
      ? `Solved: ${plural(n, "queen")}, and no two attack each other.`
      : `${grouped(queens.length)} of ${plural(n, "queen")} placed${faults}.`;
    part("#standing").classList.toggle("solved", isSolved);
  }

  /** @param {string} kind "queen" or "block". It is placed at the cursor, or taken from there. */
  toggle(kind) {
    const [{ given, queens, blocks }, square] = [this.board, this.cursor];
    if (holds(given, square)) this.onRefusal("That queen is part of the puzzle, and stays.");
    else if (kind === "block") this.change({ blocks: toggled(blocks, square), queens: without(queens, square) });
    else if (holds(blocks, square) && !holds(queens, square)) this.onRefusal("That square is blocked.");
    else this.change({ queens: toggled(queens, square) });
  }

  /** @returns {string} */
  chosenKind() {
    return find("[name=tool]:checked", HTMLInputElement).value;
  }

  /** @param {MouseEvent} event */
  click(event) {
    const { x, y } = new DOMPoint(event.clientX, event.clientY).matrixTransform(this.svg.getScreenCTM()?.inverse());
    if (Math.min(x, y) < 0 || Math.max(x, y) >= this.board.n) return;
    this.cursor = [Math.floor(y), Math.floor(x)];
    this.toggle(this.chosenKind());
  }

  /** @param {KeyboardEvent} event */
  press(event) {
    /** @type {Record<string, string>} */
    const kinds = { " ": this.chosenKind(), enter: this.chosenKind(), q: "queen", b: "block" };
    const [step, kind] = [CURSOR_STEPS[event.key], kinds[event.key.toLowerCase()]];
    if (!(step || kind) || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    if (kind) this.toggle(kind);
    else this.cursor = [this.cursor[0] + step[0], this.cursor[1] + step[1]];
    this.draw();
    part("#at-cursor").textContent = `Row ${this.cursor[0] + 1}, column ${this.cursor[1] + 1}: ${this.content()}.`;
  }

  /** @returns {string} what is at the cursor, for a screen reader */
  content() {
    const [{ given, queens, blocks }, square] = [this.board, this.cursor];
    const all = [...given, ...queens];
    const isAttacked = reachOf(without(all, square))(square);
    if (holds(all, square)) return isAttacked ? "an attacked queen" : "a queen";
    if (holds(blocks, square)) return "blocked";
    return isAttacked ? "attacked" : "open";
  }
}
