// Starts the replay page on the recording that it holds.
import { part } from "./viewer/dom.js";
import { Player } from "./viewer/player.js";

const player = new Player(document.body);
player.load([JSON.parse(part("#data").textContent ?? "")], 0);
const steps = player.steps.length;
player.speed.value = `${steps > 2000 ? 300 : steps > 400 ? 60 : steps > 80 ? 15 : 3}`;
