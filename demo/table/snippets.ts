import type { SortOptions } from 'orderby-wasm';
import { READINGS } from '../files/columns/readings.js';
import { UNWRAP_SOURCE } from '../files/json/extended-json.js';
import {
  type ColumnKey,
  expressionOf,
  isPlainName,
  literalOf,
  unicodeEscape,
} from './column-keys.js';
import { type Settings, sortOptionsOf } from './filters.js';

/** What fits the snippet's box beside a call. */
const MAX_INLINE_LENGTH = 38;
/** `sort` splits a string at its dots and takes a sign from its start. */
const SAFE_IN_PATH = /^[\p{L}_$][^.[\]]*$/u;

function optionsOf(nulls: SortOptions['nulls'], { collation, locale }: Settings): string[] {
  return [
    nulls ? `nulls: '${nulls}'` : '',
    collation === 'locale' ? `collation: new Intl.Collator('${locale}')` : '',
    collation === 'binary' || collation === 'natural' ? `collation: '${collation}'` : '',
  ].filter(Boolean);
}

/** An object or a list, on one line if it is short. */
function bracketed(items: readonly string[], [open, close]: string): string {
  const line = items.join(', ');
  if (line.length <= MAX_INLINE_LENGTH && !line.includes('\n')) {
    return open === '{' ? `{ ${line} }` : `[${line}]`;
  }
  return `${open}\n${items.map((item) => `${item.replace(/^/gm, '  ')},\n`).join('')}${close}`;
}

function lastArgument(options: readonly string[]): string {
  return options.length > 0 ? `, ${bracketed(options, '{}')}` : '';
}

export function setUpSnippet(settings: Settings): string {
  const options = optionsOf(settings.nulls === 'default' ? undefined : settings.nulls, settings);
  const call = `register(angular${lastArgument(options)})`.replace(/^/gm, '  ');
  return `import { register } from 'orderby-wasm/angular';\n\nangular.module('app', [\n${call},\n]);`;
}

export function templateSnippet(keys: readonly ColumnKey[]): string {
  // ng-repeat splits at `as` and `track by`, and the compiler at braces, even inside a string.
  const literals = keys.map((key) =>
    literalOf(expressionOf(key)).replace(/\s(?=(?:as|track)\s)|[{}]/g, unicodeEscape),
  );
  const argument = literals.length === 1 ? literals[0] : `[${literals.join(', ')}]`;
  const attribute = argument.replaceAll('&', '&amp;').replaceAll('"', '&quot;');
  return `<tr ng-repeat="row in rows |\n    orderBy:${attribute}">`;
}

function functionOf({ path, reading, isWrapped }: ColumnKey): string {
  const steps = path.map((name) => (isPlainName(name) ? `?.${name}` : `?.[${literalOf(name)}]`));
  const cell = `row${steps.join('').replace(/^\?\.(?=\[)|^\?/, '')}`;
  const value = isWrapped ? `unwrap(${cell})` : cell;
  const { convert } = READINGS[reading];
  return `(row) => ${convert ? convert.source(value) : value}`;
}

function keyOf(key: ColumnKey): string {
  const { as, convert, collation } = READINGS[key.reading];
  const blanks = key.blanks.map((blank) => literalOf(blank)).join(', ');
  const options = [
    as ? `as: ${as.source}` : '',
    collation ? `collation: '${collation}'` : '',
    blanks && !as && !convert ? `missing: [${blanks}]` : '',
  ].filter(Boolean);

  let by: string;
  let direction = key.descending ? [`direction: 'desc'`] : [];
  if (convert || key.isWrapped) by = functionOf(key);
  else if (key.path.every((name) => SAFE_IN_PATH.test(name) && name === name.trim())) {
    by = literalOf((key.descending ? '-' : '') + key.path.join('.'));
    direction = [];
  } else by = `[${key.path.map((name) => literalOf(name)).join(', ')}]`;

  const fields = [...direction, ...options];
  return fields.length === 0 ? by : bracketed([`by: ${by}`, ...fields], '{}');
}

export function sortSnippet(keys: readonly ColumnKey[], settings: Settings): string {
  const options = optionsOf(sortOptionsOf(settings).nulls, settings);
  return [
    `import { sort } from 'orderby-wasm';`,
    ...(keys.some(({ isWrapped }) => isWrapped) ? [UNWRAP_SOURCE] : []),
    `const sorted = sort(rows, ${bracketed(keys.map(keyOf), '[]')}${lastArgument(options)});`,
  ].join('\n\n');
}
