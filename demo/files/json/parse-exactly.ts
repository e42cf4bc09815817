import { visit } from 'jsonc-parser';
import { setField } from '../../data/table.js';
import type { Progress } from '../progress.js';
import { parseJson } from './parse-json.js';

/** A double holds every integer of fifteen digits. */
const MAY_LOSE_DIGITS = /[:,[\s-]\d{16}/;

type Holder = unknown[] | Record<string, unknown>;

/** Like `parseJson`, but an integer that a double cannot hold becomes a bigint. */
export function parseExactly(text: string, firstLine = 1, progress?: Progress): unknown {
  const parsed = parseJson(text, firstLine);
  if (!MAY_LOSE_DIGITS.test(text)) return parsed;

  const document: unknown[] = [];
  const open: Holder[] = [document];
  let name = '';
  function add(value: unknown): void {
    const holder = open[open.length - 1];
    if (Array.isArray(holder)) holder.push(value);
    else setField(holder, name, value);
  }
  function begin(holder: Holder): void {
    add(holder);
    open.push(holder);
  }
  function end(offset: number): void {
    open.pop();
    progress?.(offset / text.length);
  }
  visit(text, {
    onObjectBegin: () => begin({}),
    onArrayBegin: () => begin([]),
    onObjectEnd: end,
    onArrayEnd: end,
    onObjectProperty: (property) => (name = property),
    onLiteralValue(value: unknown, offset, length) {
      const isLarge = typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER;
      const source = isLarge ? text.slice(offset, offset + length) : '';
      add(/^-?\d+$/.test(source) ? BigInt(source) : value);
    },
  });
  return document[0];
}
