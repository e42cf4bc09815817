import type { Part } from '../../engine/bridge/part.js';
import type { Status } from '../../engine/bridge/protocol.js';
import { EXTRAS } from '../../engine/extras/extras-part.js';
import { includePart } from '../../engine/runtime/core-source.js';
import hex from '../../generated/windows-part.wasm';

/** cpp/wasm/window_bindings.cpp */
export interface WindowBindings {
  stage(stage: number, size: number): number;
  unstage(stage: number): void;
  readWindow(stage: number, job: number): Status;
  coarsen(stage: number, job: number, foldsCase: boolean, arenaSize: number): void;
  rank(job: number, entries: number): void;
}

/** The reader of columns. Only `sortIndices` reaches it. */
export const WINDOWS = /* @__PURE__ */ includePart<Part<WindowBindings>>({
  name: 'windows',
  hex,
  needs: EXTRAS,
});
