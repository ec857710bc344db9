// Runs the library off the page's thread. ffi/web/src/exports.rs is the other side.

/** The least time between two reports of progress, in milliseconds. */
const REPORT_INTERVAL = 100;

/** @typedef {{memory: WebAssembly.Memory, input(length: number): number, answer(length: number): void}} Exports */

/**
 * Each request has an instance of its own, so a failure leaves nothing behind, and memory is given back.
 * @param {WebAssembly.Module} module
 * @param {string} request
 * @param {Uint8Array} bytes
 */
async function answer(module, request, bytes) {
  const began = performance.now();
  let reported = began;
  /** @type {(address: number, length: number) => Uint8Array} */
  const view = (address, length) => new Uint8Array(library.memory.buffer, address >>> 0, length);
  const worker = {
    /** @param {number} done @param {number} share */
    progress(done, share) {
      if (performance.now() - reported < REPORT_INTERVAL) return;
      reported = performance.now();
      postMessage({ progress: { done, share } });
    },
    /** @param {number} json @param {number} jsonLength @param {number} data @param {number} length */
    reply(json, jsonLength, data, length) {
      const value = JSON.parse(new TextDecoder().decode(view(json, jsonLength)));
      const copy = view(data, length).slice();
      postMessage({ value, bytes: copy, milliseconds: performance.now() - began }, { transfer: [copy.buffer] });
    },
  };
  const library = /** @type {Exports} */ ((await WebAssembly.instantiate(module, { worker })).exports);
  const text = new TextEncoder().encode(request);
  const length = text.length + bytes.length;
  const input = view(library.input(length), length);
  input.set(text);
  input.set(bytes, text.length);
  library.answer(text.length);
}

onmessage = ({ data: { module, request, bytes } }) =>
  answer(module, request, bytes).catch((error) => {
    postMessage({ value: { refusal: `the job failed, perhaps for lack of memory (${error})` } });
  });
