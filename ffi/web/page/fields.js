// Finds and fills the fields of the page's forms.
import { find } from "../../../bench/src/replay/viewer/dom.js";
import { bindField } from "./address.js";

/** @type {(name: string, choices: string[]) => HTMLSelectElement} a list with further choices, kept in the address */
export function listField(name, choices = []) {
  const list = find(`[name="${name}"]`, HTMLSelectElement);
  list.append(...choices.map((choice) => new Option(choice)));
  list.value = list.dataset.usual ?? list.value;
  bindField(list);
  return list;
}

/** @type {(name: string) => HTMLInputElement} a line of text, kept in the address */
export function textField(name) {
  const field = find(`[name="${name}"]`, HTMLInputElement);
  bindField(field);
  return field;
}

/** @type {(selector: string, action: () => void) => void} */
export function onSubmit(selector, action) {
  find(selector, HTMLFormElement).onsubmit = (event) => {
    event.preventDefault();
    action();
  };
}

/** @type {() => string} */
export const freshSeed = () => `${Math.floor(Math.random() * 1e6)}`;
