import { nextTask } from './next-task.js';
import { now } from './now.js';
import { GIVE_WAY, type Steps } from './steps.js';
import type { Signal } from './types.js';

/** Half a frame. */
const SLICE_MS = 8;

/** They share a slice, since Node runs one of each before it looks for input again. */
let sortsUnderWay = 0;

function throwIfAborted(signal: Signal | undefined): void {
  if (signal?.aborted) throw signal.reason;
}

/** The first slice runs before this returns. */
export async function runInSlices<Result>(
  steps: Steps<Result>,
  signal: Signal | undefined,
  onProgress: ((fraction: number) => void) | undefined,
): Promise<Result> {
  sortsUnderWay++;
  try {
    let sliceStart = now();
    let stepStart = sliceStart;
    let [done, reported] = [0, 0];
    for (;;) {
      throwIfAborted(signal);
      const step = steps.next();
      if (step.done) {
        throwIfAborted(signal);
        onProgress?.(1);
        return step.value;
      }
      done = step.value ?? done;
      const stepEnd = now();
      // The next step is taken to be as long as the last.
      const hasTime = stepEnd + (stepEnd - stepStart) - sliceStart < SLICE_MS / sortsUnderWay;
      stepStart = stepEnd;
      if (hasTime && step.value !== GIVE_WAY) continue;
      if (done > reported) onProgress?.((reported = done));
      await nextTask();
      sliceStart = stepStart = now();
    }
  } finally {
    sortsUnderWay--;
  }
}
