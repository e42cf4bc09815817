import type { ReadBlock } from '../engine/bridge/block.js';
import { type Bulk, encodedKey, type Key } from '../engine/bridge/key.js';
import { packRules } from '../engine/bridge/key-rules.js';
import { NanPlace } from '../engine/bridge/protocol.js';
import { missingPlaceOf, readNulls } from '../engine/collation/nulls.js';
import { CASELESS, readCollation, type TextOrder } from '../engine/collation/order-options.js';
import type { Nulls } from '../engine/collation/types.js';
import { checkLimit, ROWS } from '../engine/common/limits.js';
import { invalidOption, readOptions } from '../engine/common/options.js';
import { type Page, readPage } from '../engine/common/page.js';
import { type Fields, isArray } from '../engine/common/values.js';
import { type Advice, type ParsedText, readAs } from './notation/read-as.js';
import { sortEncoding } from './values/encoding.js';
import { Labels } from './values/labels.js';
import { WatchedKey } from './watched-key.js';

/** What a call sets for all of its keys. */
export interface Defaults {
  readonly text: TextOrder & Advice & Partial<Pick<ParsedText, 'format'>>;
  readonly nulls: Nulls;
  readonly missing: readonly unknown[];
}

/** A call's options, checked. */
export interface Settings extends Defaults {
  readonly page: Page;
}

/** How one key or column orders its values. */
export interface Order extends Defaults {
  /** What warnings call the key. Without it there are none. */
  readonly name: string | undefined;
  /** Undefined leaves it to a path's sign. */
  readonly descending: boolean | undefined;
  readonly listed: readonly unknown[];
}

export const DEFAULTS = ['nulls', 'collation', 'missing'];
// eslint-disable-next-line no-restricted-syntax -- a bundler cannot drop an unused spread
export const SETTINGS = /* @__PURE__ */ ['limit', 'offset'].concat(DEFAULTS);
const NO_VALUES: readonly unknown[] = [];

function readValues(name: string, values: unknown, hint = ''): readonly unknown[] | undefined {
  if (values === undefined) return undefined;
  if (!isArray(values)) throw invalidOption(name, `an array of values${hint}`, values);
  checkLimit(values.length, ROWS);
  return values;
}

export function readDefaults(fields: Fields): Defaults {
  return {
    text: readCollation('collation', fields.collation) ?? CASELESS,
    nulls: readNulls('nulls', fields.nulls) ?? 'last',
    missing: readValues('missing', fields.missing) ?? NO_VALUES,
  };
}

export function readSettings(options: unknown): Settings {
  const fields = readOptions(options, SETTINGS);
  const page = readPage(fields);
  const { text, nulls, missing } = readDefaults(fields);
  return { page, text, nulls, missing };
}

/** Undefined for the direction '', which is that of a grid's header while it does not sort. */
export function readOrder(
  name: string,
  fields: Fields,
  defaults: Defaults,
  allowed: readonly string[],
): Order | undefined {
  const { by, direction: given, order } = fields;
  const direction = typeof given === 'string' ? given.toLowerCase() : given;
  if (direction !== undefined && direction !== 'asc' && direction !== 'desc' && direction !== '')
    throw invalidOption(`${name}.direction`, `'asc' or 'desc', or '' to skip the key`, given);
  // Other libraries call the direction `order`.
  const hint = typeof order === 'string' ? ` (the fields are ${allowed.join(', ')})` : '';
  const collation = readCollation(`${name}.collation`, fields.collation);
  const checked: Order = {
    name: typeof by === 'string' && by !== '' ? `The key '${by}'` : name,
    descending: direction === undefined ? undefined : direction === 'desc',
    text: readAs(`${name}.as`, fields.as) ?? collation ?? defaults.text,
    nulls: readNulls(`${name}.nulls`, fields.nulls) ?? defaults.nulls,
    missing: readValues(`${name}.missing`, fields.missing) ?? defaults.missing,
    listed: readValues(`${name}.order`, order, hint) ?? NO_VALUES,
  };
  return direction === '' ? undefined : checked;
}

export function rulesOf(order: Order, hasMinus = false): number {
  const { descending = hasMinus, text, nulls } = order;
  return packRules({
    descending,
    text: text.mode,
    format: text.format,
    nan: NanPlace.Missing,
    missing: missingPlaceOf(nulls, descending),
  });
}

export function labelsOf({ listed, missing }: Order): Labels | undefined {
  return listed.length + missing.length > 0 ? new Labels(listed, missing) : undefined;
}

/** `bulk` is used only where the values stand for themselves. */
export function keyFor(read: ReadBlock, order: Order, hasMinus: boolean, bulk?: Bulk): Key {
  const { name, text } = order;
  const labels = labelsOf(order);
  const reader = labels?.replacing(read) ?? read;
  const encoding = sortEncoding(text, labels);
  const rules = rulesOf(order, hasMinus);
  if (name === undefined) return encodedKey(reader, encoding, rules);
  const usedBulk = labels || text.format ? undefined : bulk;
  return new WatchedKey(reader, encoding, rules, usedBulk, name, text);
}
