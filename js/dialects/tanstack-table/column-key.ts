import type { ReadBlock } from '../../engine/bridge/block.js';
import type { Encoding } from '../../engine/bridge/encoding.js';
import { encodedKey, type Key } from '../../engine/bridge/key.js';
import {
  type KeyRules,
  MissingPlace,
  packRules,
  TextEncoding,
  TextMode,
} from '../../engine/bridge/protocol.js';
import { OperandRank, type PutNullish } from '../../engine/relational/operand.js';
import { RelationalKey } from '../../engine/relational/sort-relational.js';
import type { ColumnOrder } from './sorted-column.js';

/** The built-in sorting functions that compare text. `basic` and `datetime` compare with `<`. */
const TEXT_MODES = {
  text: TextMode.Caseless,
  textCaseSensitive: TextMode.Exact,
  alphanumeric: TextMode.CaselessChunks,
  alphanumericCaseSensitive: TextMode.Chunks,
  basic: undefined,
  datetime: undefined,
};

export type BuiltIn = keyof typeof TEXT_MODES;

export function comparesText(builtIn: BuiltIn): boolean {
  return TEXT_MODES[builtIn] !== undefined;
}

/** Any shorter run of digits is exact as a double. */
const LONG_RUN = 16;
const LONG_RUNS = /\d{16,}/g;
const ABOVE_ALL_DOUBLES = /* @__PURE__ */ '9'.repeat(310);

/** The table reads a run of digits as a double, so that long ones can tie. */
function withRoundedRuns(text: string): string {
  return text.replace(LONG_RUNS, (run) => {
    const value = Number(run);
    return value === Infinity ? ABOVE_ALL_DOUBLES : BigInt(value).toString();
  });
}

function roundingReader(read: ReadBlock): ReadBlock {
  return (block) => {
    const numbers = read(block);
    const { size, values } = block;
    for (let i = 0; i < size; i++) {
      const value = values[i];
      if (typeof value === 'string' && value.length >= LONG_RUN) values[i] = withRoundedRuns(value);
    }
    return numbers;
  };
}

/** A finite number counts as its text, and any other value as empty. Undefined is left to the encoding. */
function textReader(read: ReadBlock): ReadBlock {
  return (block) => {
    const numbers = read(block);
    const { size, doubles, values } = block;
    for (let i = 0; i < size; i++) {
      const value = i < numbers ? doubles[i] : values[i];
      if (typeof value === 'number') values[i] = Number.isFinite(value) ? String(value) : '';
      else values[i] = typeof value === 'string' || value === undefined ? value : '';
    }
    return 0;
  };
}

function textEncoding(mode: TextMode, putNullish: PutNullish): Encoding {
  const keepsCase = mode === TextMode.Exact || mode === TextMode.Chunks;
  return {
    numberRank: OperandRank.Number,
    stringRank: OperandRank.String,
    strings: { encoding: keepsCase ? TextEncoding.Units : TextEncoding.LoweredUnits },
    put(out) {
      if (!putNullish(out, undefined)) out.string(OperandRank.String, '');
    },
  };
}

export function undefinedRank({ sortUndefined }: ColumnOrder): number {
  return sortUndefined === -1 ? OperandRank.Below : OperandRank.Above;
}

export function putUndefined(order: ColumnOrder): PutNullish {
  return (out, value) => {
    if (value === null || !order.sortUndefined) return false;
    out.none(undefinedRank(order));
    return true;
  };
}

export function rulesOf(
  { descending, sortUndefined }: ColumnOrder,
  text = TextMode.Exact,
): KeyRules {
  const pinned = sortUndefined === 'first' ? MissingPlace.First : MissingPlace.Last;
  const missing = typeof sortUndefined === 'string' ? pinned : MissingPlace.ByRank;
  return { descending, missing, text, sparesNext: true };
}

export function columnKey(readValues: ReadBlock, builtIn: BuiltIn, order: ColumnOrder): Key {
  const putNullish = putUndefined(order);
  const text = TEXT_MODES[builtIn];
  const rules = packRules(rulesOf(order, text));
  if (text === undefined) return new RelationalKey(readValues, putNullish, rules);

  const read = textReader(readValues);
  const hasChunks = text === TextMode.Chunks || text === TextMode.CaselessChunks;
  return encodedKey(hasChunks ? roundingReader(read) : read, textEncoding(text, putNullish), rules);
}
