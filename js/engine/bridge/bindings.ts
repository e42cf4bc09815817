import type { Status, TextFormat } from './protocol.js';

// The functions of cpp/wasm, by part. Results are signed 32-bit integers, so a boolean is 0 or 1, and an
// address needs `>>> 0`.

export interface Bindings {
  reserve(handle: number, arenaCapacity: number): number;

  open(handle: number, rows: number, pageBegin: number, pageEnd: number, keys: number): number;
  refine(handle: number, rules: number, arenaSize: number): Status;
  places(handle: number, backwards: 0 | 1): number;
  survey(handle: number, arenaSize: number): number;
  presort(handle: number, numeric: 0 | 1): number;
  close(handle: number): void;
}

export interface ExtrasBindings {
  refineWithExtras(handle: number, rules: number, arenaSize: number, settles: 0 | 1): Status;
  sift(handle: number, rules: number, wanted: number, first: number, size: number): number;

  openReader(): number;
  parse(reader: number, format: TextFormat, size: number): Status;
  spell(reader: number): number;
}

export interface ViewBindings {
  openView(): number;
  closeView(view: number): void;
  openColumn(view: number, rules: number): number;
  closeColumn(view: number, column: number): void;
  plan(view: number, slots: number, count: number): number;
  stage(view: number, column: number, count: number): number;
  encode(view: number, column: number, arenaSize: number): Status;
  clearKeys(view: number): void;
  prependKey(view: number, column: number, rules: number): void;
  commit(view: number): void;
  compact(view: number): void;
  read(view: number, begin: number, end: number): number;
  positionOf(view: number, slot: number): number;

  openProbe(view: number): number;
  setProbeKey(probe: number, index: number, column: number, arenaSize: number): Status;
  countBefore(view: number, probe: number, keys: number, withTies: 0 | 1): number;

  ladderOf(column: number, index: number): number;
  reserveRungs(ladder: number, rungs: number): number;
  insertRung(ladder: number, position: number, rung: number, run: number): void;
  eraseRung(ladder: number, rung: number): void;
  rungAt(ladder: number, position: number): number;
  positionOfRung(ladder: number, rung: number): number;
}
