// Runs one job at a time for a part of the page, and shows its progress and its result or refusal.
import { find, fromTemplate, grouped, part } from "../../../bench/src/replay/viewer/dom.js";
import { Library, Stopped } from "./library.js";
/** @import { Progress } from "./types.js" */

/** A job that ends within this many milliseconds shows no progress. */
const QUIET_TIME = 150;

export class Activity {
  /**
   * @param {HTMLElement} place
   * @param {() => void} onStop is told when the user stops a job
   */
  constructor(place, onStop = () => {}) {
    place.append(fromTemplate("#activity"));
    this.message = part(".message", place);
    this.busy = part(".busy", place);
    this.library = new Library((progress) => this.showProgress(progress));
    this.label = "";
    this.began = 0;
    /** Counts the jobs, so that one that was replaced can tell. */
    this.jobs = 0;
    part(".stop", place).onclick = () => {
      this.say("Stopped.");
      onStop();
    };
  }

  /**
   * Ends any job, and shows a message.
   * @param {string} text
   * @param {boolean} isFault
   */
  say(text, isFault = false) {
    this.library.stop();
    this.jobs += 1;
    if (this.busy.contains(document.activeElement)) this.message.focus();
    this.busy.hidden = true;
    this.message.textContent = text;
    this.message.classList.toggle("fault", isFault);
  }

  /** @param {unknown} error */
  refuse(error) {
    const cause = error instanceof Error ? error.message : String(error);
    this.say(`That cannot be done: ${cause}.`, true);
  }

  /**
   * @param {string} label says what is being done
   * @param {(library: Library) => Promise<string>} work gives the message for its end
   */
  async run(label, work) {
    this.say("");
    const job = this.jobs;
    [this.label, this.began] = [label, performance.now()];
    this.showProgress({ done: 0, share: -1 });
    setTimeout(() => job === this.jobs && (this.busy.hidden = false), QUIET_TIME);
    try {
      this.say(await work(this.library));
    } catch (error) {
      if (!(error instanceof Stopped)) this.refuse(error);
    }
  }

  /** @param {Progress} progress */
  showProgress({ done, share }) {
    const bar = find("progress", HTMLProgressElement, this.busy);
    if (share < 0) bar.removeAttribute("value");
    else bar.value = share;
    const seconds = Math.floor((performance.now() - this.began) / 1000);
    const found = share < 0 && done > 0 ? `, ${grouped(done)} so far` : "";
    part("span", this.busy).textContent = `${this.label}: ${seconds} s${found}`;
  }
}
