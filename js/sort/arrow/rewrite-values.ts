// The few values of a window that need JavaScript: labels, and the text that the core has set aside.

import { lengthOf } from '../../engine/bridge/encode-text.js';
import type { Job } from '../../engine/bridge/job.js';
import { Exchange, Form } from '../../engine/bridge/protocol.js';
import { hasForm, rankOf } from '../../engine/bridge/tuple-type.js';
import type { TupleWriter } from '../../engine/bridge/tuple-writer.js';
import { copyBlock } from '../../engine/bridge/write-column.js';
import { Rank } from '../values/ranks.js';
import { WindowField } from './protocol.js';
import type { VectorJob } from './vector-job.js';
import type { VectorKey } from './vector-key.js';

/** Up to here, all that is set aside is decoded by one call, which costs as much as several strings. */
const MAX_JOINED_BYTES = 1 << 24;
const WIDE_DECIMAL_BITS = 256;

function bytesOfSlice({ core }: Job, base: number, at: number): Uint8Array {
  const { bytes, words } = core.views;
  return bytes.subarray(base + words[at], base + words[at] + words[at + 1]);
}

/** Undefined for text. A slice of any other form is a wide decimal. */
function valueOfTuple(job: Job, tuple: number): unknown {
  const { bytes, words, doubles } = job.core.views;
  const type = bytes[job.get(Exchange.Types) + tuple];
  const at = (job.get(Exchange.Values) >>> 2) + 2 * tuple;
  if (hasForm(type, Form.None)) return null;
  if (rankOf(type) === (Rank.Boolean as number)) return doubles[at / 2] > 0;
  if (hasForm(type, Form.Float64)) return doubles[at / 2];
  if (hasForm(type, Form.Text)) return undefined;
  if (hasForm(type, Form.Bytes)) {
    const wide = bytesOfSlice(job, job.get(Exchange.Arena), at);
    const bits = wide.reduce((sum, byte) => (sum << 8n) | BigInt(byte), 0n);
    return BigInt.asIntN(WIDE_DECIMAL_BITS, bits);
  }
  return (BigInt(hasForm(type, Form.Int64) ? words[at + 1] | 0 : words[at + 1]) << 32n) + BigInt(words[at]);
}

function rewrite(job: Job, key: VectorKey, out: TupleWriter, tuple: number, value: unknown): void {
  const { block } = job;
  block.size = 1;
  block.index = tuple;
  block.textCount = 0;
  block.values[0] = value;
  key.write(out, block);
  if (block.textCount > 0) {
    const { values, textPlaces, words } = block;
    const units = lengthOf(value as string);
    out.arena.count(units);
    out.arena.appendTexts(values as string[], textPlaces, 1, units, key.strings.encoding, words);
  }
  copyBlock(job, block);
}

/** For the window that the job has just read. */
export function rewriteValues(job: VectorJob, key: VectorKey, out: TupleWriter): void {
  const first = job.field(WindowField.FirstTuple);
  const { isNamed } = key;
  for (let tuple = first; isNamed && tuple < first + job.field(WindowField.TupleCount); tuple++) {
    const value = valueOfTuple(job, tuple);
    if (value !== undefined && isNamed(value, tuple)) rewrite(job, key, out, tuple, value);
  }

  const count = job.field(WindowField.AsideCount);
  if (count === 0) return;
  const [aside, size] = [job.field(WindowField.Aside), job.field(WindowField.AsideSize)];
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  const joined = size <= MAX_JOINED_BYTES && decoder.decode(job.core.bytesAt(aside, size));
  const list = job.get(Exchange.Survivors) >>> 2;
  for (let i = 0, start = 0; i < count; i++) {
    const { words } = job.core.views;
    const tuple = first + words[list + 2 * i];
    const end = start + words[list + 2 * i + 1];
    const text = joined
      ? joined.slice(start, end)
      : decoder.decode(bytesOfSlice(job, aside, (job.get(Exchange.Values) >>> 2) + 2 * tuple));
    isNamed?.(text, tuple);
    rewrite(job, key, out, tuple, text);
    start = end + 1;
  }
}
