// Shows a method's own state at a step: its figures, its tabu list, and its population.
import { element, grouped } from "./dom.js";
/** @import { Why } from "./types.js" */

/** @type {(name: string, ...value: (Node | string)[]) => HTMLElement} */
const entry = (name, ...value) => element("div", {}, [element("dt", {}, [name]), element("dd", {}, value)]);

/** @type {(tabu: NonNullable<Why["tabu"]>, base: number) => HTMLElement} */
function tabuList({ length, swaps }, base) {
  const items = swaps.map(([a, b, left]) =>
    element("li", {}, [`${a + base} ↔ ${b + base} `, element("b", {}, [`for ${grouped(left)}`])]),
  );
  if (length > swaps.length) items.push(element("li", {}, [`${grouped(length - swaps.length)} more`]));
  if (length === 0) items.push(element("li", {}, ["none"]));
  return entry("Tabu swaps of rows, and for how many more iterations", element("ul", { className: "tabu" }, items));
}

/** @type {(bars: NonNullable<Why["population"]>) => HTMLElement} */
function histogram(bars) {
  const tallest = Math.max(...bars.map(([, , members]) => members));
  const items = bars.map(([fewest, most, members]) => {
    const range = fewest === most ? `${fewest}` : `${fewest} to ${most}`;
    const bar = element("i");
    bar.style.height = `${(2.2 * members) / tallest}rem`;
    const ariaLabel = `${members} with ${range} conflicts`;
    return element("li", { ariaLabel, title: ariaLabel }, [element("b", {}, [`${members}`]), bar, `${fewest}`]);
  });
  return entry("Boards of the population, by their conflicts", element("ul", { className: "histogram" }, items));
}

/** @type {(list: HTMLElement, why: Why, base: number) => void} */
export function showMethodState(list, why, base) {
  const entries = why.figures.map(([name, value]) => entry(name, value));
  if (why.tabu) entries.push(tabuList(why.tabu, base));
  if (why.population) entries.unshift(histogram(why.population));
  list.replaceChildren(...entries);
}
