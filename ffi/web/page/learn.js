// The tab for learning: records one or two searches on the same problem, and hands them to the player.
import { part } from "../../../bench/src/replay/viewer/dom.js";
import { Player } from "../../../bench/src/replay/viewer/player.js";
import { Activity } from "./activity.js";
import { recall, remember, wholeIn } from "./address.js";
import { listField, onSubmit, textField } from "./fields.js";
import { MethodForm } from "./method-form.js";
/** @import { Tables } from "./types.js" */

/** @type {(tables: Tables) => () => void} It returns what to do when the tab is first shown. */
export function setUpLearning(tables) {
  const activity = new Activity(part("#recording"));
  const player = new Player(part("#viewer"), (step) => remember({ step: step ? `${step}` : "" }));
  const [n, seed, iterations] = ["n", "seed", "iterations"].map(textField);
  const methods = ["a", "b"].map((key) => new MethodForm(key, tables.algorithms));
  listField("speed", []);
  const firstStep = recall("step", wholeIn(0, Number.MAX_SAFE_INTEGER)) ?? 0;

  /** @type {(step: number) => void} */
  function record(step) {
    player.pause();
    // The runs on show are no longer those of the fields, and are dimmed until others replace them.
    part("#viewer").ariaBusy = "true";
    activity.run("Searching", async (library) => {
      const problem = { n: n.value, seed: seed.value, max_iterations: iterations.value };
      const recordings = [];
      for (const choice of methods.map((method) => method.choice()).filter(({ algorithm }) => algorithm)) {
        recordings.push((await library.ask("record", { ...problem, ...choice })).value);
      }
      Object.assign(part("#viewer"), { hidden: false, ariaBusy: "false" });
      player.load(recordings, step);
      const stopped = recordings.filter(({ status }) => status === "limit").map(({ algorithm }) => algorithm);
      return stopped.length ? `Unsolved within the most iterations: ${stopped.join(" and ")}.` : "";
    });
  }

  onSubmit("#choosing", () => record(0));
  part("#choosing").onchange = () => record(0);
  part("#tabs").addEventListener("click", () => player.pause());
  addEventListener("beforeunload", () => player.pause());
  return () => record(firstStep);
}
