// What changed between two frames, as marks on the board and in words.
import { MOST_LINES, arrow, markRow, outline, pieces } from "./board.js";
import { plural } from "./dom.js";
/** @import { Frame } from "./types.js" */

/** More arrows than this could not be told apart. */
const MOST_ARROWS = 12;

/** @type {(before: Frame, now: Frame) => number[]} */
function changedRows(before, now) {
  const rows = Math.max(before.columns.length, now.columns.length);
  return [...Array(rows).keys()].filter((row) => before.columns[row] !== now.columns[row]);
}

/** @type {(n: number, before: Frame, now: Frame) => string} */
export function markChanges(n, before, now) {
  const { columns, why } = now;
  const rows = changedRows(before, now);
  let marks = why.dead_end === undefined ? "" : markRow(n, why.dead_end);
  for (const row of rows.length <= MOST_LINES ? rows : []) {
    const [from, to] = [before.columns.at(row), columns.at(row)];
    if (to !== undefined) marks += outline(n, [row, to], "moved");
    if (from === undefined) continue;
    if (to === undefined) marks += pieces(n, [[row, from]], "ghost");
    else if (rows.length <= MOST_ARROWS) marks += arrow(n, row, from, to, "arrow");
  }
  for (const [row, other] of why.refused ? [why.refused, [...why.refused].reverse()] : []) {
    marks += outline(n, [row, columns[other]], "refused");
    marks += arrow(n, row, columns[row], columns[other], "refused");
  }
  return marks;
}

/** @type {(base: number, before: Frame, now: Frame) => string} */
export function describeChanges(base, before, now) {
  if (before === now) return "";
  const [old, columns] = [before.columns, now.columns];
  const rows = changedRows(before, now);
  const [a, b] = rows;
  const changed = `${plural(rows.length, "row")} changed`;
  if (now.step - before.step > 1) return `${changed} in the last ${plural(now.step - before.step, "step")}.`;
  if (rows.length === 0) return "No queen moved.";
  if (rows.length === 2 && columns[a] === old[b] && columns[b] === old[a]) {
    return `Rows ${a + base} and ${b + base} swapped columns.`;
  }
  if (columns.length < old.length) return `${plural(old.length - columns.length, "queen")} left the board.`;
  if (rows.length > 1) return `${changed}.`;
  const how = a < old.length ? `moved from column ${old[a] + base} to` : "was placed in";
  return `The queen of row ${a + base} ${how} column ${columns[a] + base}.`;
}
