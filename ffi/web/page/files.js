// Reads a board that is pasted, opened or dropped, and saves one.
import { element, find, part } from "../../../bench/src/replay/viewer/dom.js";
import { listField, onSubmit, textField } from "./fields.js";
import { keptOverReload } from "./reload.js";
/** @import { Activity } from "./activity.js" */
/** @import { BoardEditor } from "./board-editor.js" */
/** @import { Board, Tables } from "./types.js" */

const MOST_FILE_MEGABYTES = 50;
/** @type {Record<string, string>} the endings that are not the format's name */
const FILE_ENDINGS = { list: "txt", grid: "txt", matrix: "txt", leetcode: "txt", dimacs: "cnf" };

/**
 * Saves a board, or else the columns in `bytes`.
 * @type {(activity: Activity, format: string, board?: Board, bytes?: Uint8Array) => void}
 */
export function save(activity, format, board, bytes) {
  activity.run("Saving", async (library) => {
    const file = await library.ask("write", { format, board }, bytes);
    const href = URL.createObjectURL(new Blob([file.bytes]));
    const download = `queens.${FILE_ENDINGS[format] ?? format}`;
    element("a", { href, download }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
    return `Saved as ${download}.`;
  });
}

/** @type {(tables: Tables, activity: Activity, editor: BoardEditor) => void} */
export function setUpReading(tables, activity, editor) {
  const [kind, size, base] = [listField("read-as", []), textField("read-size"), listField("read-base", [])];
  const [marks, numbers] = [listField("read-marks", []), listField("read-numbers", tables.numbers)];
  const [text, chooser] = [find("#pasted", HTMLTextAreaElement), find("#chooser", HTMLInputElement)];
  text.value = keptOverReload("draft", () => text.value) ?? "";

  /** @type {(file: Blob) => Promise<void>} */
  const read = (file) =>
    activity.run("Reading", async (library) => {
      if (file.size > 1e6 * MOST_FILE_MEGABYTES) throw new Error(`the limit for a file is ${MOST_FILE_MEGABYTES} MB`);
      const isBinary = file instanceof File && /\.u32$/i.test(file.name);
      const form = numbers.value || (isBinary ? "u32" : "");
      const options = { size: size.value, base: base.value, marks: marks.value, numbers: form };
      const request = { ...options, is_board: kind.value === "board", present_size: editor.board.n };
      const { value } = await library.ask("read", request, new Uint8Array(await file.arrayBuffer()));
      editor.change(value.board);
      return value.text;
    });

  onSubmit("#reading", () => read(new Blob([text.value])));
  part("#open").onclick = () => chooser.click();
  chooser.onchange = () => {
    if (chooser.files?.length) read(chooser.files[0]);
    chooser.value = "";
  };
  part("#play-tab").ondragover = (event) => event.preventDefault();
  part("#play-tab").ondrop = (event) => {
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    read(event.dataTransfer.files[0]);
  };
}
