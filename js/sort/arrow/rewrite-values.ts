// The few values of a window that need JavaScript: labels, and the text that the core has set aside.

import { lengthOf } from '../../engine/bridge/encode-text.js';
import type { Job } from '../../engine/bridge/job.js';
import { Exchange, Form } from '../../engine/bridge/protocol.js';
import { hasForm, tupleType } from '../../engine/bridge/tuple-type.js';
import type { TupleWriter } from '../../engine/bridge/tuple-writer.js';
import { copyBlock } from '../../engine/bridge/write-column.js';
import { Rank } from '../values/ranks.js';
import { WindowField } from './protocol.js';
import type { VectorJob } from './vector-job.js';
import type { VectorKey } from './vector-key.js';

/** Up to here, all that is set aside is decoded by one call, which costs as much as several strings. */
const MAX_JOINED_BYTES = 1 << 24;
const WIDE_DECIMAL_BITS = 256;

/** The bytes of a tuple's slice, of what starts at `base`. */
function sliceOf(job: Job, tuple: number, base: number): Uint8Array {
  const { words } = job.core.views;
  const at = (job.get(Exchange.Values) >>> 2) + 2 * tuple;
  return job.core.bytesAt(base + words[at], words[at + 1]);
}

/** Undefined for text. */
function valueOfTuple(job: Job, tuple: number): unknown {
  const { bytes, words, doubles } = job.core.views;
  const type = bytes[job.get(Exchange.Types) + tuple];
  const at = (job.get(Exchange.Values) >>> 2) + 2 * tuple;
  if (hasForm(type, Form.None)) return null;
  if (hasForm(type, Form.Text)) return undefined;
  if (type === tupleType(Rank.Boolean, Form.Float64)) return doubles[at / 2] > 0;
  if (hasForm(type, Form.Float64)) return doubles[at / 2];
  if (hasForm(type, Form.Bytes)) {
    const wide = sliceOf(job, tuple, job.get(Exchange.Arena));
    const bits = wide.reduce((sum, byte) => (sum << 8n) + BigInt(byte), 0n);
    return BigInt.asIntN(WIDE_DECIMAL_BITS, bits);
  }
  const high = hasForm(type, Form.Int64) ? words[at + 1] | 0 : words[at + 1];
  return (BigInt(high) << 32n) + BigInt(words[at]);
}

function rewrite(job: Job, key: VectorKey, out: TupleWriter, tuple: number, value: unknown): void {
  const { block } = job;
  block.size = 1;
  block.index = tuple;
  block.textCount = 0;
  block.values[0] = value;
  key.write(out, block);
  if (block.textCount > 0) {
    const units = lengthOf(value as string);
    out.arena.count(units);
    const { encoding } = key.strings;
    out.arena.appendTexts(
      block.values as string[],
      block.textPlaces,
      1,
      units,
      encoding,
      block.words,
    );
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
  const aside = job.field(WindowField.Aside);
  const size = job.field(WindowField.AsideSize);
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  const joined = size <= MAX_JOINED_BYTES && decoder.decode(job.core.bytesAt(aside, size));
  const list = job.get(Exchange.Survivors) >>> 2;
  for (let i = 0, start = 0; i < count; i++) {
    const { words } = job.core.views;
    const tuple = first + words[list + 2 * i];
    const end = start + words[list + 2 * i + 1];
    const text = joined ? joined.slice(start, end) : decoder.decode(sliceOf(job, tuple, aside));
    isNamed?.(text, tuple);
    rewrite(job, key, out, tuple, text);
    start = end + 1;
  }
}
