// Asks the library, which runs in a worker. Ending the worker stops a job at once.
import { part } from "../../../bench/src/replay/viewer/dom.js";
/** @import { Progress, Reply, Values } from "./types.js" */

/** What a job that was stopped is rejected with. */
export class Stopped extends Error {}

/** @type {() => Promise<WebAssembly.Module>} the library, which the page holds as gzip in base64 */
async function compile() {
  const packed = Uint8Array.from(atob(part("#library").textContent ?? ""), (byte) => byte.charCodeAt(0));
  const unpacked = new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"));
  return WebAssembly.compile(await new Response(unpacked).arrayBuffer());
}

const libraryModule = await compile();
const workerAddress = URL.createObjectURL(new Blob([part("#worker").textContent ?? ""], { type: "text/javascript" }));

export class Library {
  /** @param {(progress: Progress) => void} onProgress */
  constructor(onProgress = () => {}) {
    this.onProgress = onProgress;
    /** @type {Worker | undefined} */
    this.worker = undefined;
    /** @type {((reason: Error) => void) | undefined} rejects the job that is under way */
    this.reject = undefined;
  }

  /**
   * Runs a job, in place of any that is under way. A refusal is an error with the library's words.
   * @template {keyof Values} Job
   * @param {Job} job
   * @param {object} fields
   * @param {Uint8Array} bytes
   * @returns {Promise<Reply<Job>>}
   */
  ask(job, fields = {}, bytes = new Uint8Array()) {
    this.stop();
    const worker = (this.worker ??= new Worker(workerAddress));
    return new Promise((resolve, reject) => {
      this.reject = reject;
      worker.onerror = () => reject(new Error("this browser would not run the page's worker"));
      worker.onmessage = ({ data }) => {
        if (data.progress) return this.onProgress(data.progress);
        this.reject = undefined;
        if (data.value.refusal) reject(new Error(data.value.refusal));
        else resolve(data);
      };
      worker.postMessage({ module: libraryModule, request: JSON.stringify({ job, ...fields }), bytes });
    });
  }

  stop() {
    if (!this.reject || !this.worker) return;
    this.worker.onmessage = null;
    this.worker.terminate();
    this.reject(new Stopped());
    [this.worker, this.reject] = [undefined, undefined];
  }
}
