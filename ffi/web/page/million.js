// The tab for a large board: solves it, checks it, and shows it.
import { find, grouped, part, plural } from "../../../bench/src/replay/viewer/dom.js";
import { Activity } from "./activity.js";
import { recall, remember, wholeIn } from "./address.js";
import { listField, onSubmit, textField } from "./fields.js";
import { save } from "./files.js";
import { Zoom } from "./zoom.js";
/** @import { View } from "./picture.js" */
/** @import { Tables } from "./types.js" */

const WHOLE = { top: 0, left: 0, span: 2 ** 32 };

/** @type {(milliseconds: number) => string} */
function duration(milliseconds) {
  if (milliseconds < 1) return "under 1 ms";
  return milliseconds < 1000 ? `${Math.round(milliseconds)}\u00a0ms` : `${(milliseconds / 1000).toFixed(2)}\u00a0s`;
}

/** @type {(view: View) => void} */
function rememberView({ top, left, span }) {
  remember({ view: [top, left, span].map((value) => Number(value.toFixed(1))).join("_") });
}

/** @type {(text: string) => View} */
function parseView(text) {
  if (!/^[\d.]+_[\d.]+_[\d.]+$/.test(text)) throw new Error("is no view of the board");
  const [top, left, span] = text.split("_").map(Number);
  if (!Number.isFinite(top + left + span)) throw new Error("is no view of the board");
  return { top, left, span };
}

/** @type {(tables: Tables) => () => void} It returns what to do when the tab is first shown. */
export function setUpMillion(tables) {
  const activity = new Activity(part("#solving"), () => remember({ view: "" }));
  const files = new Activity(part("#large-file"));
  const [n, seed] = ["large-n", "large-seed"].map(textField);
  const method = listField("large-method", tables.algorithms.map((algorithm) => algorithm.name));
  const format = listField("large-format", ["list", "csv", "json", "u32"]);
  const zoom = new Zoom(rememberView);

  /** The board on show is no longer that of the fields. */
  function forget() {
    part("#large-result").hidden = true;
    remember({ view: "" });
    activity.say("");
    files.say("");
  }

  /** @type {(view: View) => void} */
  function solve(view) {
    forget();
    rememberView(view);
    activity.run("Solving", async (library) => {
      const solved = await library.ask("solve", { algorithm: method.value, n: n.value, seed: seed.value });
      if (solved.value.status === "unsolvable") return "This size has no solution.";
      const checked = await library.ask("verify", {}, solved.bytes);
      if (checked.value.pairs > 0) throw new Error(`the board has ${plural(checked.value.pairs, "attacking pair")}`);
      zoom.columns = new Uint32Array(solved.bytes.buffer);
      part("#large-time").textContent = `${plural(zoom.columns.length, "queen")} in ${duration(solved.milliseconds)}`;
      part("#large-check").textContent =
        `Checked in ${duration(checked.milliseconds)}: no two share a row, a column or a diagonal.`;
      part("#large-result").hidden = false;
      zoom.show(view);
      return "";
    });
  }

  onSubmit("#large-choosing", () => solve(WHOLE));
  part("#large-choosing").oninput = forget;
  onSubmit("#finding", () => {
    const rows = zoom.columns.length;
    try {
      const row = wholeIn(1, rows)(find("#row", HTMLInputElement).value);
      zoom.showQueen(row - 1, 15);
      files.say(`The queen of row ${grouped(row)} is in column ${grouped(zoom.columns[row - 1] + 1)}.`);
    } catch {
      files.refuse(`the rows run from 1 to ${grouped(rows)}`);
    }
  });
  onSubmit("#large-saving", () => save(files, format.value, undefined, new Uint8Array(zoom.columns.buffer)));

  // Another size or method may take long, so without a view it waits for the button.
  const isUsual = n.value === n.defaultValue && method.selectedIndex === 0;
  const view = recall("view", parseView) ?? (isUsual ? WHOLE : undefined);
  return () => view && solve(view);
}
