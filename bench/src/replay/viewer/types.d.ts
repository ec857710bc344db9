// The JSON of a recording, which formats/src/recording.rs writes. Rows and columns count from 0.

export interface Recording {
  algorithm: string;
  n: number;
  base: number;
  steps: number;
  stride: number;
  unthinned: number;
  status: "solved" | "limit" | "unsolvable" | "paused";
  frames: Frame[];
}

export interface Frame {
  step: number;
  iteration: number;
  evaluations: number;
  conflicts: number;
  best: number;
  events: string[];
  columns: number[];
  why: Why;
}

export interface Why {
  sentence: string;
  figures: [name: string, value: string][];
  refused?: [number, number];
  dead_end?: number;
  tabu?: { length: number; swaps: [a: number, b: number, iterations: number][] };
  population?: [fewest: number, most: number, members: number][];
}
