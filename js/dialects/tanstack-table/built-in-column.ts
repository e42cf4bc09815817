import type { ReadBlock } from '../../engine/bridge/block.js';
import type { ScalarEncoding } from '../../engine/bridge/encoding.js';
import { MissingPlace, TextEncoding, TextMode } from '../../engine/bridge/protocol.js';
import { operandEncoding, OperandRank, type PutNullish } from '../../engine/encodings/operand.js';
import type { EncodedColumn } from '../../engine/plan/column.js';
import { rowReader, valueReader } from '../../engine/reading/readers.js';
import { handOver } from './hand-over.js';
import { type ReadyColumn, rowComparison } from './sorted-column.js';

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

function textEncoding(mode: TextMode, putNullish: PutNullish): ScalarEncoding {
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

export function builtInColumn<Row>(column: ReadyColumn<Row>, builtIn: BuiltIn): EncodedColumn {
  const { valueAt, values, descending, sortUndefined } = column;
  const putNullish: PutNullish = (out, value) => {
    if (value === null || !sortUndefined) return false;
    out.none(sortUndefined === -1 ? OperandRank.Below : OperandRank.Above);
    return true;
  };
  const text = TEXT_MODES[builtIn];
  const isText = text !== undefined;
  const pinned = sortUndefined === 'first' ? MissingPlace.First : MissingPlace.Last;
  const missing = typeof sortUndefined === 'string' ? pinned : MissingPlace.ByRank;
  return {
    valueAt,
    rules: { descending, missing, text: text ?? TextMode.Exact, sparesNext: true },
    encoding: isText ? textEncoding(text, putNullish) : operandEncoding(putNullish, handOver),
    reader() {
      const read = values ? valueReader(values) : rowReader(valueAt);
      if (!isText) return read;
      const hasChunks = text === TextMode.Chunks || text === TextMode.CaselessChunks;
      return hasChunks ? roundingReader(textReader(read)) : textReader(read);
    },
    // The table's functions for text are consistent, so they serve as they are.
    compare: isText ? rowComparison(column, false) : undefined,
    ranksMet: 0,
  };
}
