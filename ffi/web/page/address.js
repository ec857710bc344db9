// Keeps the page's state in its address, after the #. A value that is the default is left out.
import { element, part } from "../../../bench/src/replay/viewer/dom.js";

/** @typedef {HTMLInputElement | HTMLSelectElement} Field */

/** Browsers refuse to rewrite the address much more often than this many times in as many milliseconds. */
const [MOST_WRITES, WRITE_WINDOW] = [20, 2500];

const state = new URLSearchParams(location.hash.slice(1));
const unreadKeys = new Set(state.keys());
/** @type {number[]} the times of the last writes */
const writes = [];
let lateWrite = 0;
let version = "";

function writeAddress() {
  clearTimeout(lateWrite);
  if (writes.length === MOST_WRITES && performance.now() - writes[0] < WRITE_WINDOW) {
    lateWrite = setTimeout(writeAddress, WRITE_WINDOW / MOST_WRITES);
    return;
  }
  writes.push(performance.now());
  writes.splice(0, writes.length - MOST_WRITES);
  history.replaceState(null, "", `#${state}${state.size ? "&" : ""}v=${version}`);
}

/** @type {(values: Record<string, string>) => void} An empty value removes its key. */
export function remember(values) {
  const before = String(state);
  for (const [key, value] of Object.entries(values)) {
    if (value === "") state.delete(key);
    else state.set(key, value);
  }
  if (String(state) !== before) writeAddress();
}

/** @type {(text: string) => void} */
function warn(text) {
  part("#link-faults").hidden = false;
  part("#link-faults ul").append(element("li", {}, [text]));
}

/** @type {(text: string) => string} */
const quoted = (text) => `“${text.length > 40 ? `${text.slice(0, 40)}…` : text}”`;

/**
 * The value of a key. If `parse` throws, the user is told, and the key is dropped.
 * @template T
 * @param {string} key
 * @param {(text: string) => T} parse
 * @returns {T | undefined}
 */
export function recall(key, parse) {
  unreadKeys.delete(key);
  const [text, ...more] = state.getAll(key);
  try {
    if (more.length > 0) throw new Error("stands more than once");
    return text === undefined ? undefined : parse(text);
  } catch (error) {
    warn(`${quoted(`${key}=${text}`)} ${error instanceof Error ? error.message : error}, so it is left out.`);
    state.delete(key);
    return undefined;
  }
}

/** @type {(choices: string[]) => (text: string) => string} */
export const oneOf = (choices) => (text) => {
  if (!choices.includes(text)) throw new Error("is not one of the choices");
  return text;
};

/** @type {(least: number, most: number) => (text: string) => number} */
export const wholeIn = (least, most) => (text) => {
  const value = /^\d+(,\d{3})*$/.test(text.trim()) ? Number(text.replaceAll(",", "")) : NaN;
  if (!(value >= least && value <= most)) throw new Error(`is no whole number from ${least} to ${most}`);
  return value;
};

/** @type {(field: Field) => void} fills a field from the key of its name, and keeps that key up to date */
export function bindField(field) {
  const usual = field.value;
  const parse = field instanceof HTMLSelectElement ? oneOf([...field.options].map((option) => option.value)) : String;
  field.value = recall(field.name, parse) ?? usual;
  field.addEventListener("input", () => remember({ [field.name]: field.value === usual ? "" : field.value }));
}

/** @type {(own: string) => void} Call it first. */
export function checkVersion(own) {
  version = own;
  const theirs = recall("v", String);
  state.delete("v");
  if (theirs !== undefined && theirs !== own) {
    warn(`It was made with version ${quoted(theirs)}, and this is ${own}, so a seed may give another board.`);
  }
}

/** Call it last. */
export function reportUnreadKeys() {
  for (const key of [...unreadKeys]) {
    recall(key, () => {
      throw new Error("means nothing here");
    });
  }
}
