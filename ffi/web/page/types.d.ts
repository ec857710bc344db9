// The JSON that ffi/web/src gives and takes. Rows and columns count from 0.
import type { Square } from "../../../bench/src/replay/viewer/board.js";
import type { Recording } from "../../../bench/src/replay/viewer/types.js";

export interface Parameter {
  name: string;
  help: string;
  default: string;
  domain: string;
  choices: string[];
}

export interface Algorithm {
  name: string;
  summary: string;
  source: string;
  parameters: Parameter[];
}

export interface Tables {
  version: string;
  algorithms: Algorithm[];
  formats: string[];
  numbers: string[];
  wants: string[];
  max_board_n: number;
}

export interface Board {
  n: number;
  given: Square[];
  queens: Square[];
  blocks: Square[];
}

export interface Answer {
  text: string;
  squares: Square[];
  rows: number[];
  columns: number[];
  completion: number[];
}

/** The value that each job replies with. */
export interface Values {
  tables: Tables;
  record: Recording;
  solve: { status: Recording["status"] };
  verify: { pairs: number };
  complete: Answer;
  count: Answer;
  hint: Answer;
  generate: Board;
  read: { board: Board; text: string };
  write: object;
}

export interface Reply<Job extends keyof Values> {
  value: Values[Job];
  bytes: Uint8Array<ArrayBuffer>;
  milliseconds: number;
}

/** A share below 0 is unknown. */
export interface Progress {
  done: number;
  share: number;
}
