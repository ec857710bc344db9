// Draws the frames that the recorder kept, and moves through them.
"use strict";

/**
 * @typedef {{step: number, iteration: number, evaluations: number, conflicts: number, best: number,
 *   events: string[], columns: number[]}} Frame
 */

/** @type {(id: string) => HTMLElement} */
const part = (id) => document.getElementById(id);
/** @type {{n: number, base: number, steps: number, stride: number, status: string, frames: Frame[]}} */
const { n, base, steps, stride, status, frames } = JSON.parse(part("data").textContent);
const last = frames.length - 1;
const [INK, RED, BLUE] = ["#1f2430", "#d62728", "#0072b2"];
const EVENT_COLOURS = ["#d55e00", "#009e73", "#b5558a", "#8a7a00", "#882255"];
/** Up to this size a board has squares and crowns; beyond it, dots. */
const DETAILED = 64;
/** More lines than this would hide the queens. */
const MOST_LINES = 150;
const ENDINGS = {
  solved: "Solved: no queen is attacked.",
  limit: "Stopped before a solution. This is the best board found.",
  unsolvable: "This size has no solution.",
  paused: "Interrupted.",
};
const pixel = n / 500;
const kinds = [...new Set(frames.flatMap((frame) => frame.events))];
let at = 0;
let timer = 0;

/** @type {(value: number) => string} */
const grouped = (value) => value.toLocaleString("en");

/**
 * Pairs of rows whose queens are neighbours on a column or a diagonal.
 * @type {(columns: number[]) => number[][]}
 */
function attacks(columns) {
  return [-1, 0, 1].flatMap((slope) => {
    const above = new Map();
    return columns.flatMap((column, row) => {
      const other = above.get(column + slope * row);
      above.set(column + slope * row, row);
      return other === undefined ? [] : [[other, row]];
    });
  });
}

function drawGround() {
  const margin = 24 * pixel;
  part("board").setAttribute("viewBox", `${-margin} ${-margin} ${n + 1.1 * margin} ${n + 1.1 * margin}`);
  let ground = `<rect width="${n}" height="${n}" fill="#f9f2e4"/>`;
  if (n <= DETAILED) ground += `<rect width="${n}" height="${n}" fill="url(#squares)"/>`;
  ground += `<rect width="${n}" height="${n}" fill="none" stroke="#6b5537" stroke-width="${1.5 * pixel}"/>`;
  const every = n <= 24 ? 1 : roundStep(n / 8);
  // Text is set in pixels, since browsers round tiny font sizes.
  ground += `<g transform="scale(${pixel})" font-size="12" fill="#565d6b" text-anchor="middle">`;
  for (let line = 0; line < n; line++) {
    if ((line + base) % every) continue;
    const place = Math.min((line + 0.5) / pixel, n > 99 ? 486 : 500);
    const turned = n > 999 ? `transform="rotate(-90 -12 ${place})"` : "";
    ground += `<text x="${place}" y="-7">${line + base}</text>`;
    ground += `<text x="-12" y="${place + 4}" ${turned}>${line + base}</text>`;
  }
  part("ground").innerHTML = `${ground}</g>`;
}

/** @type {(columns: number[], before: number[], moved: number[]) => number} the attacked queens */
function drawPieces(columns, before, moved) {
  const pairs = attacks(columns);
  const attacked = new Set(pairs.flat());
  const reach = Math.max(0.46, 5 * pixel);
  const radius = Math.max(0.4, pixel * Math.min(2.2, 70 / Math.sqrt(n)));
  let svg = "";
  for (const [a, b] of pairs.length <= MOST_LINES ? pairs : []) {
    svg += `<path d="M${columns[a]}.5 ${a}.5L${columns[b]}.5 ${b}.5" stroke="${RED}" opacity=".45"/>`;
  }
  for (const row of moved.length <= MOST_LINES ? moved : []) {
    const [from, to] = [before[row], columns[row]];
    if (to === undefined) continue;
    svg += `<rect class="moved" x="${to + 0.5 - reach}" y="${row + 0.5 - reach}" width="${2 * reach}" height="${2 * reach}" fill="#cfe6f5" stroke="${BLUE}"/>`;
    if (from === undefined || moved.length > 12) continue;
    const end = to + 0.5 + Math.sign(from - to) * reach;
    svg += `<path d="M${from}.5 ${row}.5H${end}" stroke="${BLUE}" marker-end="url(#arrow)"/>`;
  }
  const queens = columns.map((column, row) => {
    const [kind, ink] = attacked.has(row) ? ["attacked", RED] : ["safe", INK];
    return n <= DETAILED
      ? `<use class="${kind}" href="#queen" x="${column}" y="${row}" fill="${ink}" stroke="${ink}"/>`
      : `<circle class="${kind}" cx="${column}.5" cy="${row}.5" r="${radius}" fill="${ink}"/>`;
  });
  part("pieces").innerHTML = `<g stroke-width="${(n <= DETAILED ? 2 : 1.2) * pixel}">${svg}</g>${queens.join("")}`;
  return attacked.size;
}

/** @type {(columns: number[], before: number[], moved: number[]) => string} */
function describe(columns, before, moved) {
  if (at === 0) return columns.length ? "The first board." : "The empty board.";
  const gap = frames[at].step - frames[at - 1].step;
  const [a, b] = moved;
  const changed = `${grouped(moved.length)} ${moved.length === 1 ? "row" : "rows"} changed`;
  if (gap > 1) return `${changed} in the last ${grouped(gap)} steps.`;
  if (moved.length === 0) return "No queen moved.";
  if (moved.length === 2 && columns[a] === before[b] && columns[b] === before[a]) {
    return `Rows ${a + base} and ${b + base} swapped columns.`;
  }
  if (moved.length > 1) return `${changed}.`;
  if (columns[a] === undefined) return `The queen of row ${a + base} was taken back.`;
  const how = before[a] === undefined ? "was placed in" : `moved from column ${before[a] + base} to`;
  return `The queen of row ${a + base} ${how} column ${columns[a] + base}.`;
}

/** @type {(least: number) => number} the next of 1, 2, 5, 10, 20... */
function roundStep(least) {
  const power = 10 ** Math.max(0, Math.floor(Math.log10(least)));
  return power * [1, 2, 5, 10].find((digit) => digit * power >= least);
}

const [LEFT, RIGHT, TOP, BOTTOM] = [64, 570, 10 + 9 * kinds.length, 284];
const highest = Math.max(1, ...frames.map((frame) => frame.conflicts));
/** @type {(step: number) => number} */
const curveX = (step) => LEFT + ((RIGHT - LEFT) * step) / Math.max(1, steps - 1);
/** @type {(conflicts: number) => number} */
const curveY = (conflicts) => BOTTOM - ((BOTTOM - TOP) * conflicts) / highest;

function drawCurve() {
  let svg = "";
  for (let tick = 0; tick <= highest; tick += roundStep(highest / 6)) {
    svg += `<path d="M${LEFT} ${curveY(tick)}H${RIGHT}" stroke="#e4e6ea"/>`;
    svg += `<text x="${LEFT - 7}" y="${curveY(tick) + 4}" text-anchor="end">${grouped(tick)}</text>`;
  }
  for (let tick = 0; tick < steps; tick += roundStep(steps / 6)) {
    svg += `<path d="M${curveX(tick)} ${BOTTOM}v4" stroke="${INK}"/>`;
    svg += `<text x="${curveX(tick)}" y="${BOTTOM + 19}" text-anchor="middle">${grouped(tick)}</text>`;
  }
  svg += `<path d="M${LEFT} ${TOP}V${BOTTOM}H${RIGHT}" fill="none" stroke="${INK}"/>`;
  svg += `<g font-size="15" text-anchor="middle"><text x="${(LEFT + RIGHT) / 2}" y="${BOTTOM + 41}">Step</text>`;
  svg += `<text transform="translate(14 ${(TOP + BOTTOM) / 2}) rotate(-90)">Conflicts</text></g>`;
  for (const [key, ink, dashes] of [["conflicts", BLUE, "none"], ["best", INK, "5 4"]]) {
    const points = frames.map((frame) => `${curveX(frame.step)},${curveY(frame[key])}`);
    svg += `<polyline points="${points.join(" ")}" fill="none" stroke="${ink}" stroke-width="${last > 300 ? 1.5 : 2.5}" stroke-dasharray="${dashes}" stroke-linejoin="round"/>`;
  }
  kinds.forEach((kind, index) => {
    const ink = EVENT_COLOURS[index % EVENT_COLOURS.length];
    const marks = frames.filter((frame) => frame.events.includes(kind));
    const shapes = marks.map((frame) => `M${curveX(frame.step)} ${9 * index + 9}l-4-8h8z`);
    svg += `<path d="${shapes.join("")}" fill="${ink}"/>`;
    part("legend").innerHTML += `<span style="color: ${ink}">▼ ${kind}</span> `;
  });
  svg += `<g id="cursor"><path d="M0 0V${BOTTOM}" stroke="#565d6b" stroke-dasharray="3 3"/><circle id="now" r="5" fill="${BLUE}"/></g>`;
  part("curve").innerHTML = svg;
}

/** @type {(wanted: number) => void} */
function show(wanted) {
  at = Math.max(0, Math.min(last, wanted));
  const frame = frames[at];
  const [columns, before] = [frame.columns, frames[Math.max(0, at - 1)].columns];
  const moved = [...Array(n).keys()].filter((row) => columns[row] !== before[row]);
  part("attacked").textContent = grouped(drawPieces(columns, before, moved));
  for (const key of ["step", "iteration", "evaluations", "conflicts", "best"]) {
    part(key).textContent = grouped(frame[key]);
  }
  part("move").textContent = describe(columns, before, moved);
  part("events").textContent = frame.events.length ? `Event: ${frame.events.join(", ")}.` : "";
  part("ending").textContent = at === last ? ENDINGS[status] : "";
  part("slider").value = at;
  part("slider").setAttribute("aria-valuetext", `step ${frame.step} of ${steps - 1}`);
  part("cursor").setAttribute("transform", `translate(${curveX(frame.step)})`);
  part("now").setAttribute("cy", curveY(frame.conflicts));
}

function pause() {
  clearInterval(timer);
  timer = 0;
  part("play").textContent = "Play";
  part("story").setAttribute("aria-live", "polite");
}

function play() {
  pause();
  if (at === last) show(0);
  const speed = Number(part("speed").value);
  const leap = Math.ceil(speed / 60);
  timer = setInterval(() => (at + leap < last ? show(at + leap) : go(last)), (1000 * leap) / speed);
  part("play").textContent = "Pause";
  part("story").setAttribute("aria-live", "off");
}

/** @type {(wanted: number) => void} */
function go(wanted) {
  pause();
  show(wanted);
}

function nextEvent() {
  const found = frames.findIndex((frame, index) => index > at && frame.events.length > 0);
  go(found < 0 ? last : found);
}

const jump = Math.ceil(frames.length / 10);
const KEYS = {
  " ": () => (timer ? pause() : play()),
  ArrowLeft: () => go(at - 1),
  ArrowRight: () => go(at + 1),
  PageUp: () => go(at - jump),
  PageDown: () => go(at + jump),
  Home: () => go(0),
  End: () => go(last),
  e: nextEvent,
  E: nextEvent,
};
document.addEventListener("keydown", (event) => {
  // The list of speeds keeps its keys, and a button that was reached by Tab its space.
  const own = event.target.matches(event.key === " " ? "select, button" : "select");
  if (own || !KEYS[event.key] || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  KEYS[event.key]();
});
for (const [id, key] of [["play", " "], ["back", "ArrowLeft"], ["forward", "ArrowRight"], ["next-event", "e"]]) {
  part(id).onclick = KEYS[key];
  part(id).onmousedown = (event) => event.preventDefault();
}
part("slider").oninput = () => go(Number(part("slider").value));
part("speed").onchange = () => timer && play();
part("curve").onclick = (event) => {
  const { left, width } = part("curve").getBoundingClientRect();
  const gaps = frames.map((frame) => Math.abs(curveX(frame.step) - ((event.clientX - left) * 600) / width));
  go(gaps.indexOf(Math.min(...gaps)));
};

part("slider").max = last;
part("speed").value = last > 2000 ? 300 : last > 400 ? 60 : last > 80 ? 15 : 3;
part("next-event").hidden = kinds.length === 0;
part("thinned").hidden = stride === 1;
part("thinned").textContent =
  `Thinned to keep the page small: it shows ${grouped(frames.length)} of ${grouped(steps)} steps, ` +
  `one in ${grouped(stride)} and the last. Moves and events are those since the step shown before.`;
drawGround();
drawCurve();
show(0);
