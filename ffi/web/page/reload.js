// Keeps over a reload what belongs to this visit and not in a link, where the browser allows it.

/**
 * What `current` gave when the page was last left.
 * @template T
 * @param {string} key
 * @param {() => T} current
 * @returns {T | undefined}
 */
export function keptOverReload(key, current) {
  addEventListener("pagehide", () => {
    try {
      sessionStorage.setItem(key, JSON.stringify(current()));
    } catch {
      // Storage is forbidden or full. The address still holds the board.
    }
  });
  try {
    const kept = sessionStorage.getItem(key);
    sessionStorage.removeItem(key);
    return kept === null ? undefined : JSON.parse(kept);
  } catch {
    return undefined;
  }
}
