// Starts the playground from its address, and switches between its tabs.
import { part } from "../../../bench/src/replay/viewer/dom.js";
import { checkVersion, oneOf, recall, remember, reportUnreadKeys } from "./address.js";
import { setUpLearning } from "./learn.js";
import { Library } from "./library.js";
import { setUpMillion } from "./million.js";
import { setUpPlay } from "./play.js";

const TABS = ["play", "learn", "million"];

const { value: tables } = await new Library().ask("tables");
checkVersion(tables.version);
part("#version").textContent = tables.version;
/** What is still to be done when each tab is first shown. */
const starts = new Map([
  ["play", setUpPlay(tables)],
  ["learn", setUpLearning(tables)],
  ["million", setUpMillion(tables)],
]);

/** @type {(chosen: string) => void} */
function showTab(chosen) {
  for (const name of TABS) {
    part(`#${name}-tab`).hidden = name !== chosen;
    Object.assign(part(`#to-${name}`), { ariaSelected: `${name === chosen}`, tabIndex: name === chosen ? 0 : -1 });
  }
  remember({ tab: chosen === TABS[0] ? "" : chosen });
  starts.get(chosen)?.();
  starts.delete(chosen);
}

TABS.forEach((name, index) => {
  part(`#to-${name}`).onclick = () => showTab(name);
  part(`#to-${name}`).onkeydown = (event) => {
    const step = { ArrowLeft: TABS.length - 1, ArrowRight: 1 }[event.key];
    if (!step) return;
    const next = part(`#to-${TABS[(index + step) % TABS.length]}`);
    next.focus();
    next.click();
  };
});
part("#link-faults button").onclick = () => (part("#link-faults").hidden = true);
// The page's own changes of its address cause no such event, so this is another link.
addEventListener("hashchange", () => location.reload());

const firstTab = recall("tab", oneOf(TABS)) ?? TABS[0];
reportUnreadKeys();
part("#starting").remove();
showTab(firstTab);
