// The tab for playing: questions about the board, new puzzles, and files.
import { find, part } from "../../../bench/src/replay/viewer/dom.js";
/** @import { Square } from "../../../bench/src/replay/viewer/board.js" */
import { Activity } from "./activity.js";
import { oneOf, recall, remember, wholeIn } from "./address.js";
import { BoardEditor } from "./board-editor.js";
import { recallBoard, rememberBoard } from "./board-link.js";
import { freshSeed, listField, onSubmit, textField } from "./fields.js";
import { save, setUpReading } from "./files.js";
import { keptOverReload } from "./reload.js";
/** @import { Board, Tables } from "./types.js" */

const QUESTIONS = /** @type {const} */ (["complete", "count", "hint"]);
/** @type {Record<string, string>} */
const PROMISES = {
  unique: "It has exactly one completion.",
  solvable: "It can be completed.",
  unsolvable: "It cannot be completed.",
  any: "It may or may not have a completion.",
};

const UNDOS_OVER_RELOAD = 100;

/** @type {(editor: BoardEditor, puzzles: Activity) => void} keeps the steps to undo, and what was said of the puzzle */
function keepHistory(editor, puzzles) {
  const board = () => JSON.stringify(editor.board, ["n", "given", "queens", "blocks"]);
  const kept = keptOverReload("play", () => ({
    board: board(),
    earlier: editor.earlier.slice(-UNDOS_OVER_RELOAD),
    said: puzzles.message.matches(".fault") ? "" : (puzzles.message.textContent ?? ""),
  }));
  // The address may name another board by now.
  if (kept?.board !== board()) return;
  editor.earlier = kept.earlier;
  puzzles.say(kept.said);
}

/** @type {(tables: Tables) => () => void} It returns what to do when the tab is first shown. */
export function setUpPlay(tables) {
  const answers = new Activity(part("#answers"), () => remember({ ask: "" }));
  const [puzzles, files] = [new Activity(part("#puzzles")), new Activity(part("#files"))];
  const size = find("#size", HTMLInputElement);
  const editor = new BoardEditor(recallBoard(tables.max_board_n), onChange, (text) => answers.say(text));
  keepHistory(editor, puzzles);

  function showControls() {
    size.value = `${editor.board.n}`;
    find("#undo", HTMLButtonElement).disabled = editor.earlier.length === 0;
  }

  /** @type {(before: Board) => void} */
  function onChange(before) {
    const { given, blocks } = editor.board;
    // This ends every job, so that none overwrites the change. What was said of a puzzle may still hold.
    const isSamePuzzle = given === before.given && blocks === before.blocks;
    puzzles.say(isSamePuzzle ? (puzzles.message.textContent ?? "") : "", puzzles.message.matches(".fault"));
    files.say("");
    rememberBoard(editor.board);
    remember({ ask: "" });
    answers.say("");
    showControls();
  }

  /** @type {(question: (typeof QUESTIONS)[number]) => void} */
  function ask(question) {
    remember({ ask: question });
    editor.mark(undefined);
    answers.run(question === "count" ? "Counting" : "Searching", async (library) => {
      const { value } = await library.ask(question, editor.board);
      editor.mark(value);
      return value.text;
    });
  }

  for (const question of QUESTIONS) part(`#${question}`).onclick = () => ask(question);
  part("#finish").onclick = () =>
    answers.run("Searching", async (library) => {
      const { value } = await library.ask("complete", editor.board);
      const { given, queens } = editor.board;
      const filled = new Set([...given, ...queens].map(([row]) => row));
      const all = value.completion.map((column, row) => /** @type {Square} */ ([row, column]));
      if (all.length === 0) {
        remember({ ask: "complete" });
        editor.mark(value);
        return value.text;
      }
      editor.change({ queens: [...queens, ...all.filter(([row]) => !filled.has(row))] });
      return "This is one completion.";
    });
  part("#undo").onclick = () => editor.undo();
  part("#clear").onclick = () => editor.change({ given: [], queens: [], blocks: [] });
  size.onchange = () => {
    try {
      const n = wholeIn(1, tables.max_board_n)(size.value);
      const { given, queens, blocks } = editor.board;
      const fits = (/** @type {Square} */ square) => Math.max(...square) < n;
      editor.change({ n, given: given.filter(fits), queens: queens.filter(fits), blocks: blocks.filter(fits) });
    } catch {
      answers.refuse(`the size must be a whole number from 1 to ${tables.max_board_n}`);
      showControls();
    }
  };

  const [want, seed, blocks] = [listField("want", tables.wants), textField("puzzle-seed"), textField("puzzle-blocks")];
  onSubmit("#ordering", () =>
    puzzles.run("Making a puzzle", async (library) => {
      const order = { n: size.value, seed: seed.value.trim() || freshSeed(), want: want.value, blocks: blocks.value };
      editor.change((await library.ask("generate", order)).value);
      return `This is the puzzle of seed ${order.seed}. ${PROMISES[order.want]}`;
    }),
  );

  setUpReading(tables, files, editor);
  const format = listField("format", tables.formats);
  onSubmit("#saving", () => save(files, format.value, editor.board));

  const asked = recall("ask", oneOf([...QUESTIONS]));
  return () => {
    showControls();
    editor.draw();
    QUESTIONS.filter((question) => question === asked).forEach(ask);
  };
}
