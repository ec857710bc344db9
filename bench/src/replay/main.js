// Starts the replay page on the recording that it holds.
import { part } from "./viewer/dom.js";
import { Player } from "./viewer/player.js";

new Player().load([JSON.parse(part("#data").textContent ?? "")], 0);
