import type { KeyOptions } from 'orderby-wasm';
import { literalOf } from '../../table/column-keys.js';

export interface Notation {
  readonly value: KeyOptions<unknown>['as'];
  readonly source: string;
}

interface Conversion {
  readonly value: (cell: unknown) => unknown;
  readonly source: (cell: string) => string;
}

/** One way to order a column's cells. Whatever acts on a cell comes with its source, for snippets. */
export interface Reading {
  readonly label: string;
  readonly isNumeric?: boolean;
  /** It is in a column's menu only where it is the guess. */
  readonly isRare?: boolean;
  /** For cells that `as` does not read as they are. */
  readonly convert?: Conversion;
  readonly as?: Notation;
  readonly collation?: 'caseless';
}

export type Replacement = readonly [pattern: RegExp, replacement: string];

export function named(value: 'number' | 'date' | 'bytes' | 'duration'): Notation {
  return { value, source: literalOf(value) };
}

/** The format is made on first use, since there are dozens and a file needs few. */
export function formatted(
  kind: 'NumberFormat' | 'DateTimeFormat',
  locale: string,
  options: Readonly<Record<string, string>> = {},
): Notation {
  const fields = Object.entries(options).map(([name, value]) => `${name}: ${literalOf(value)}`);
  const rest = fields.length > 0 ? `, { ${fields.join(', ')} }` : '';
  const Format: new (locale: string, options: object) => Notation['value'] & object = Intl[kind];
  let format: Notation['value'];
  return {
    get value() {
      return (format ??= new Format(locale, options));
    },
    source: `new Intl.${kind}(${literalOf(locale)}${rest})`,
  };
}

export function replacing(...replacements: readonly Replacement[]): Conversion {
  const calls = replacements.map(([from, to]) => `.replace(${String(from)}, ${literalOf(to)})`);
  return {
    value: (cell) =>
      replacements.reduce((text, [from, to]) => text.replace(from, to), String(cell)),
    source: (cell) => `String(${cell})${calls.join('')}`,
  };
}
