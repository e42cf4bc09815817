import { invalidOption, readOptions } from '../engine/common/options.js';
import { readPage } from '../engine/common/page.js';
import { isObject } from '../engine/common/values.js';
import { SETTINGS } from '../sort/order.js';
import { readLastingKeys } from '../sort/read-keys.js';
import type { SortKey } from '../sort/types.js';
import { runInSlices } from './run-in-slices.js';
import { sortInSteps } from './sort-in-steps.js';
import type { Signal, SortAsyncOptions } from './types.js';

function readSignal(signal: unknown): Signal | undefined {
  if (signal === undefined || signal === null) return undefined;
  if (isObject(signal) && typeof signal.aborted === 'boolean') return signal as unknown as Signal;
  throw invalidOption('signal', `an AbortSignal, such as a controller's signal`, signal);
}

function readOnProgress(onProgress: unknown): ((fraction: number) => void) | undefined {
  if (onProgress === undefined || onProgress === null) return undefined;
  if (typeof onProgress === 'function') return onProgress as (fraction: number) => void;
  throw invalidOption('onProgress', 'a function', onProgress);
}

/**
 * Gives what `sort` gives, but works in slices of a few milliseconds, so that a page or a server goes
 * on meanwhile. The list is copied at the call.
 *
 * @example
 * const sorted = await sortAsync(files, '-size', { signal: controller.signal });
 */
export async function sortAsync<Row>(
  rows: Iterable<Row> | ArrayLike<Row>,
  keys?: SortKey<Row> | readonly SortKey<Row>[] | null,
  options?: SortAsyncOptions,
): Promise<Row[]> {
  const fields = readOptions(options, [...SETTINGS, 'signal', 'onProgress']);
  const page = readPage(fields);
  const steps = sortInSteps(rows, readLastingKeys(keys, fields), page);
  return await runInSlices(steps, readSignal(fields.signal), readOnProgress(fields.onProgress));
}
