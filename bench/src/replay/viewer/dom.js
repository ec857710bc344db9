// Finds and makes elements, and formats the numbers in them. Text always goes in as text.

/**
 * The first element that matches. It is a fault of the page if there is none of this kind.
 * @template {Element} T
 * @param {string} selector
 * @param {new () => T} kind
 * @param {ParentNode} root
 * @returns {T}
 */
export function find(selector, kind, root = document) {
  const found = root.querySelector(selector);
  if (!(found instanceof kind)) throw new Error(`the page lacks ${selector}`);
  return found;
}

/** @type {(selector: string, root?: ParentNode) => HTMLElement} */
export const part = (selector, root = document) => find(selector, HTMLElement, root);

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} properties
 * @param {(Node | string)[]} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function element(tag, properties = {}, children = []) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** @type {(id: string) => HTMLElement} a copy of the element in a template */
export function fromTemplate(id) {
  return part("*", document.importNode(find(id, HTMLTemplateElement).content, true));
}

/** @type {(value: number) => string} */
export const grouped = (value) => value.toLocaleString("en");

/** @type {(count: number, noun: string) => string} */
export const plural = (count, noun) => `${grouped(count)} ${noun}${count === 1 ? "" : "s"}`;

/** @type {(value: number, least: number, most: number) => number} */
export const clamp = (value, least, most) => Math.max(least, Math.min(most, value));

/** @type {(least: number) => number} the next of 1, 2, 5, 10, 20..., for the ticks of an axis */
export function roundStep(least) {
  const power = 10 ** Math.max(0, Math.floor(Math.log10(least)));
  return power * ([1, 2, 5].find((digit) => digit * power >= least) ?? 10);
}
