// Asking a decimal class for its text takes several times as long as the whole sort, so its digits
// are copied into the core as they stand.

import { Form } from '../../engine/bridge/protocol.js';
import type { TupleWriter } from '../../engine/bridge/tuple-writer.js';
import { Rank } from './ranks.js';

/** `e` is the exponent of the first digit. Without limbs, the sign tells an infinity from NaN. */
export interface Digits {
  readonly s: number | null;
  readonly e: number;
  readonly c: readonly number[] | null;
  readonly d: readonly number[] | null;
}

const ZERO = 0x30;
/** The most digits that are split off in 32-bit arithmetic. */
const HALF_WIDTH = 7;
const HALF = 10 ** HALF_WIDTH;
/** Two signs, the point, the E and an exponent. */
const MAX_EXTRA_BYTES = 24;

function writePadded(bytes: Uint8Array, start: number, value: number, width: number): number {
  for (let at = start + width - 1, rest = value | 0; at >= start; at--) {
    const tens = (rest / 10) | 0;
    bytes[at] = ZERO + rest - tens * 10;
    rest = tens;
  }
  return start + width;
}

/** Writes `width` digits, or with a width of 0 as many as the value has. */
function writeInteger(bytes: Uint8Array, start: number, value: number, width: number): number {
  if (value >= HALF || width > HALF_WIDTH) {
    const high = Math.floor(value / HALF);
    const middle = writeInteger(bytes, start, high, width && width - HALF_WIDTH);
    return writePadded(bytes, middle, value - high * HALF, HALF_WIDTH);
  }
  let digits = width || 1;
  if (width === 0) for (let bound = 10; value >= bound; bound *= 10) digits++;
  return writePadded(bytes, start, value, digits);
}

/** Waits for many decimals' limbs at once, which halves a sort of rows that lie scattered in memory. */
export function prefetchDigits(values: readonly unknown[], from: number, to: number): number {
  let found = 0;
  for (let i = from; i < to; i++) {
    const value = values[i] as Partial<Digits> | null | undefined;
    if ((value?.d ?? value?.c)?.[0] !== undefined) found++;
  }
  return found;
}

/** Each limb but the first stands for `width` digits. */
export function putDigits(
  out: TupleWriter,
  { s: sign, e: exponent }: Digits,
  limbs: readonly number[] | null,
  width: number,
): void {
  if (limbs === null) {
    out.number(Rank.Number, Number(sign) * Infinity);
    return;
  }
  const { arena } = out;
  arena.count(limbs.length * width);
  const bytes = arena.room(limbs.length * width + MAX_EXTRA_BYTES);
  const start = arena.size;
  bytes[start] = sign === -1 ? 0x2d : 0x2b;
  bytes[start + 1] = 0x2e;
  let end = writeInteger(bytes, start + 2, limbs[0], 0);
  for (let i = 1; i < limbs.length; i++) end = writeInteger(bytes, end, limbs[i], width);
  while (bytes[end - 1] === ZERO && end > start + 3) end--;
  bytes[end] = 0x65;
  bytes[end + 1] = exponent < -1 ? 0x2d : 0x2b;
  arena.size = writeInteger(bytes, end + 2, Math.abs(exponent + 1), 0);
  out.slice(Rank.Number, Form.Decimal, start);
}
